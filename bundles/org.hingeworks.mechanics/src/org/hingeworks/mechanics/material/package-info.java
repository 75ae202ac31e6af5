/** What a material kind makes. Tension is positive. */
@NonNullByDefault
package org.hingeworks.mechanics.material;

import org.eclipse.jdt.annotation.NonNullByDefault;
