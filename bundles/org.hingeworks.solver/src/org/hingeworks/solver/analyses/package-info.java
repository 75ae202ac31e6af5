/** The built-in kinds of analysis. */
@NonNullByDefault
package org.hingeworks.solver.analyses;

import org.eclipse.jdt.annotation.NonNullByDefault;
