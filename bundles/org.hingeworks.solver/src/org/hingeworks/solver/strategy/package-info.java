/** Finding equilibrium step by step: the tangent, the iteration, and the paths that they follow. */
@NonNullByDefault
package org.hingeworks.solver.strategy;

import org.eclipse.jdt.annotation.NonNullByDefault;
