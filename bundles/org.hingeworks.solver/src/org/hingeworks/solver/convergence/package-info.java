/** When the iterations of a step have succeeded, and when they have failed. */
@NonNullByDefault
package org.hingeworks.solver.convergence;

import org.eclipse.jdt.annotation.NonNullByDefault;
