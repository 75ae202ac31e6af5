/** The body of a frame element: the elastic beam-column, or a formulation's own basic system. */
@NonNullByDefault
package org.hingeworks.mechanics.frame.body;

import org.eclipse.jdt.annotation.NonNullByDefault;
