/** Decks of DRAIN-TABS. */
@NonNullByDefault
package org.hingeworks.formats.berkeley.tabs;

import org.eclipse.jdt.annotation.NonNullByDefault;
