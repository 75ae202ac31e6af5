/** Uniaxial laws: steels, concretes, connections and families of hysteresis. */
@NonNullByDefault
package org.hingeworks.library.materials;

import org.eclipse.jdt.annotation.NonNullByDefault;
