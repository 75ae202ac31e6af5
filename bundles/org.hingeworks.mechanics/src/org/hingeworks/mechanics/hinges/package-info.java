/** The hinges that a connection makes of laws. */
@NonNullByDefault
package org.hingeworks.mechanics.hinges;

import org.eclipse.jdt.annotation.NonNullByDefault;
