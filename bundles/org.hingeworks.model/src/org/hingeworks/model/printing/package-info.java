/** Turns a domain model into statements of the language that expand to the same structure. */
@NonNullByDefault
package org.hingeworks.model.printing;

import org.eclipse.jdt.annotation.NonNullByDefault;
