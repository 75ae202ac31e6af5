/** Pictures that any surface can show: a window, an image or SVG. */
@NonNullByDefault
package org.hingeworks.scenes.draw;

import org.eclipse.jdt.annotation.NonNullByDefault;
