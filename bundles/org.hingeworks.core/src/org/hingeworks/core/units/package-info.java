/** Dimensions and units. Inside the program every value is in metres, newtons and seconds. */
@NonNullByDefault
package org.hingeworks.core.units;

import org.eclipse.jdt.annotation.NonNullByDefault;
