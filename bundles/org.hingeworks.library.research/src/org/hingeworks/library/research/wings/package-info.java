/** Floors whose wings deform in shear, after Yang (1988). */
@NonNullByDefault
package org.hingeworks.library.research.wings;

import org.eclipse.jdt.annotation.NonNullByDefault;
