/** The hinge command. */
@NonNullByDefault
package org.hingeworks.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
