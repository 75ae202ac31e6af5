/** Steel frames in fire, after Kouhia, Paavola and Tuomala (1988) and EN 1993-1-2. */
@NonNullByDefault
package org.hingeworks.library.research.fire;

import org.eclipse.jdt.annotation.NonNullByDefault;
