/** Recognises the decks of the Berkeley programs. */
@NonNullByDefault
package org.hingeworks.formats.berkeley;

import org.eclipse.jdt.annotation.NonNullByDefault;
