/**
 * Hinges on yield surfaces, and the back forces that put them side by side or make them viscous.
 */
@NonNullByDefault
package org.hingeworks.library.frames.hinges;

import org.eclipse.jdt.annotation.NonNullByDefault;
