/** Decks of DRAIN-2DX. */
@NonNullByDefault
package org.hingeworks.formats.berkeley.drain;

import org.eclipse.jdt.annotation.NonNullByDefault;
