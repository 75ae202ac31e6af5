/** Panel zones, which give a beam-column joint a size. */
@NonNullByDefault
package org.hingeworks.library.joints;

import org.eclipse.jdt.annotation.NonNullByDefault;
