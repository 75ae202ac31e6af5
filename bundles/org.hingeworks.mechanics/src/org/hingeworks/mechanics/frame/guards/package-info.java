/** Checks that warn when a frame element is used beyond what it can follow. */
@NonNullByDefault
package org.hingeworks.mechanics.frame.guards;

import org.eclipse.jdt.annotation.NonNullByDefault;
