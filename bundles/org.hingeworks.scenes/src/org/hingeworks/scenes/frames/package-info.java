/** Scenes of a frame: as it is modelled, and as it has moved. */
@NonNullByDefault
package org.hingeworks.scenes.frames;

import org.eclipse.jdt.annotation.NonNullByDefault;
