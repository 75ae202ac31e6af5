/** The iteration of one step to equilibrium, and the parts of its strategy. */
@NonNullByDefault
package org.hingeworks.solver.algorithm;

import org.eclipse.jdt.annotation.NonNullByDefault;
