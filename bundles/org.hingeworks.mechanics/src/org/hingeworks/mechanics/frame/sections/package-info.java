/** The fibre sections along a frame element, whose plastic strains add to its deformations. */
@NonNullByDefault
package org.hingeworks.mechanics.frame.sections;

import org.eclipse.jdt.annotation.NonNullByDefault;
