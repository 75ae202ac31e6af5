/** Static analyses, pushovers, paths and creep. */
@NonNullByDefault
package org.hingeworks.solver.analyses.statics;

import org.eclipse.jdt.annotation.NonNullByDefault;
