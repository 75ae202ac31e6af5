/** Finds what bundles register at extension points, inside Equinox or on a plain class path. */
@NonNullByDefault
package org.hingeworks.core.extensions;

import org.eclipse.jdt.annotation.NonNullByDefault;
