/** The tangent matrix with its factors, and the modes of a linearised state. */
@NonNullByDefault
package org.hingeworks.solver.linear;

import org.eclipse.jdt.annotation.NonNullByDefault;
