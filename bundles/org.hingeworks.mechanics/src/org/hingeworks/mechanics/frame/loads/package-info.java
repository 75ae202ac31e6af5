/** Span loads, and the statics of an elastic beam-column under them. */
@NonNullByDefault
package org.hingeworks.mechanics.frame.loads;

import org.eclipse.jdt.annotation.NonNullByDefault;
