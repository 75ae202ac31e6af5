/** Turns the signs of word processors into plain ones. */
@NonNullByDefault
package org.hingeworks.core.typography;

import org.eclipse.jdt.annotation.NonNullByDefault;
