/** Viscous damping, by mass, by stiffness and by modes. */
@NonNullByDefault
package org.hingeworks.solver.damping;

import org.eclipse.jdt.annotation.NonNullByDefault;
