/** Joints of tubes, after Makelainen, Puthli and Bijlaard (1988). */
@NonNullByDefault
package org.hingeworks.library.research.tubular;

import org.eclipse.jdt.annotation.NonNullByDefault;
