/** The small arithmetic of elements: vectors, linear systems, rotations and quadrature. */
@NonNullByDefault
package org.hingeworks.numerics.dense;

import org.eclipse.jdt.annotation.NonNullByDefault;
