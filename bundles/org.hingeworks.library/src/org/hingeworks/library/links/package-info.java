/** Bars, dampers, springs and bearings. */
@NonNullByDefault
package org.hingeworks.library.links;

import org.eclipse.jdt.annotation.NonNullByDefault;
