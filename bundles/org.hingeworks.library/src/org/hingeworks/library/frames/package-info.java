/** The kinds of beam: formulations of the frame element. */
@NonNullByDefault
package org.hingeworks.library.frames;

import org.eclipse.jdt.annotation.NonNullByDefault;
