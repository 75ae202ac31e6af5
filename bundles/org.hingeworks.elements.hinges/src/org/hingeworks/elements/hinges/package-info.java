/** Beam-columns whose hinges yield by their forces, or by fibres at chosen places. */
@NonNullByDefault
package org.hingeworks.elements.hinges;

import org.eclipse.jdt.annotation.NonNullByDefault;
