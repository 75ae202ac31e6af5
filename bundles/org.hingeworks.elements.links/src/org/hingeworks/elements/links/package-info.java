/** One-dimensional laws as kinds, and the springs, bearings and panels that use them. */
@NonNullByDefault
package org.hingeworks.elements.links;

import org.eclipse.jdt.annotation.NonNullByDefault;
