/** Reinforced concrete with bond slip, after Kokusho, Wada and Sakata (1988). */
@NonNullByDefault
package org.hingeworks.library.research.bond;

import org.eclipse.jdt.annotation.NonNullByDefault;
