/** Limit states: capacities against which each step is judged. */
@NonNullByDefault
package org.hingeworks.solver.limits;

import org.eclipse.jdt.annotation.NonNullByDefault;
