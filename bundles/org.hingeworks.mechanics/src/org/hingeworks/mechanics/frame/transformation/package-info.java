/**
 * Coordinate transformations and rigid offsets: from the motion of the nodes to basic deformations.
 */
@NonNullByDefault
package org.hingeworks.mechanics.frame.transformation;

import org.eclipse.jdt.annotation.NonNullByDefault;
