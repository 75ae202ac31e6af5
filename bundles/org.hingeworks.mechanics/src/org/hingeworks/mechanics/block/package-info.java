/** Blocks of like elements, which are evaluated together. */
@NonNullByDefault
package org.hingeworks.mechanics.block;

import org.eclipse.jdt.annotation.NonNullByDefault;
