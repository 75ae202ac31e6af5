/** Points and directions in space. Z is up. */
@NonNullByDefault
package org.hingeworks.core.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
