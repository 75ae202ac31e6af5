/** The uniaxial law, the usual laws and their wrappers, and springs that give a law a history. */
@NonNullByDefault
package org.hingeworks.mechanics.hysteresis;

import org.eclipse.jdt.annotation.NonNullByDefault;
