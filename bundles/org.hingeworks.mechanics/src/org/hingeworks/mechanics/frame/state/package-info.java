/** State determination: the forces of a body, sections, end springs and hinges in series. */
@NonNullByDefault
package org.hingeworks.mechanics.frame.state;

import org.eclipse.jdt.annotation.NonNullByDefault;
