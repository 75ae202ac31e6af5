/** One-dimensional laws that fibres, springs and bars share. */
@NonNullByDefault
package org.hingeworks.mechanics.laws;

import org.eclipse.jdt.annotation.NonNullByDefault;
