/** What a plug-in implements to add a one-dimensional law. */
@NonNullByDefault
package org.hingeworks.mechanics.hysteresis;

import org.eclipse.jdt.annotation.NonNullByDefault;
