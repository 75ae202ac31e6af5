/** Punched cards, and the statements that all three programs' decks become. */
@NonNullByDefault
package org.hingeworks.formats.berkeley.cards;

import org.eclipse.jdt.annotation.NonNullByDefault;
