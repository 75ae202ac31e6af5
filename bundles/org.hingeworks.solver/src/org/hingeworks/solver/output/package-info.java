/** What an analysis reports of the structure at each step. */
@NonNullByDefault
package org.hingeworks.solver.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
