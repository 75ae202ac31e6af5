/** Decks of ANSR-III. */
@NonNullByDefault
package org.hingeworks.formats.berkeley.ansr;

import org.eclipse.jdt.annotation.NonNullByDefault;
