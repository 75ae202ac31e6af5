/**
 * What a section kind makes. Axes y (width) and z (depth) are the principal axes through the
 * centroid.
 */
@NonNullByDefault
package org.hingeworks.mechanics.section;

import org.eclipse.jdt.annotation.NonNullByDefault;
