/** What the generated parser needs of ours: numbers with their units, and a bounded syntax tree. */
@NonNullByDefault
package org.hingeworks.dsl.lexing;

import org.eclipse.jdt.annotation.NonNullByDefault;
