/** Other solvers for a step that no iteration solves, and the evidence of collapse. */
@NonNullByDefault
package org.hingeworks.solver.fallback;

import org.eclipse.jdt.annotation.NonNullByDefault;
