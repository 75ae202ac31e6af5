/** The frame element, which puts the other packages together, and its results. */
@NonNullByDefault
package org.hingeworks.mechanics.frame.element;

import org.eclipse.jdt.annotation.NonNullByDefault;
