/** Eigenpairs, roots, and work that threads share. */
@NonNullByDefault
package org.hingeworks.numerics;

import org.eclipse.jdt.annotation.NonNullByDefault;
