/** Sparse matrices with a symmetric pattern, their ordering and their factorization. */
@NonNullByDefault
package org.hingeworks.numerics.sparse;

import org.eclipse.jdt.annotation.NonNullByDefault;
