/** The driver that takes an analysis from one output point to the next. */
@NonNullByDefault
package org.hingeworks.solver.stepping;

import org.eclipse.jdt.annotation.NonNullByDefault;
