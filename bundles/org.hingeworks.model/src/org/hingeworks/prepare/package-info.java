/** Turns a domain model into what the solver needs. */
@NonNullByDefault
package org.hingeworks.prepare;

import org.eclipse.jdt.annotation.NonNullByDefault;
