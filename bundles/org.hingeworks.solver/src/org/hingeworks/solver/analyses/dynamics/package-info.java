/** Time histories. */
@NonNullByDefault
package org.hingeworks.solver.analyses.dynamics;

import org.eclipse.jdt.annotation.NonNullByDefault;
