/** The joint and the beams of FRAME3D, after Krishnan and Hall (2006). */
@NonNullByDefault
package org.hingeworks.elements.frame3d;

import org.eclipse.jdt.annotation.NonNullByDefault;
