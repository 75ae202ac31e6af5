/** The one frame element, which a kind of beam completes with its formulation. */
@NonNullByDefault
package org.hingeworks.mechanics.frame;

import org.eclipse.jdt.annotation.NonNullByDefault;
