/** Procedures of ANSR, DRAIN and Chi and Powell, as parts that the main loop does not know. */
@NonNullByDefault
package org.hingeworks.solver.historical;

import org.eclipse.jdt.annotation.NonNullByDefault;
