/** Small dense algebra, finite rotations and eigenpairs. */
@NonNullByDefault
package org.hingeworks.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
