/** Releases and connections at the ends of a frame element. */
@NonNullByDefault
package org.hingeworks.mechanics.frame.ends;

import org.eclipse.jdt.annotation.NonNullByDefault;
