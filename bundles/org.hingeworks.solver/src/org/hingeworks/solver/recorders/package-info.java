/** Recorders, which read results from the structure, and the summary of an analysis. */
@NonNullByDefault
package org.hingeworks.solver.recorders;

import org.eclipse.jdt.annotation.NonNullByDefault;
