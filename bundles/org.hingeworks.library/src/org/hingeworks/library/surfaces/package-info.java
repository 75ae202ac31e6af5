/** Elements of more than two nodes: plane solids and infill panels. */
@NonNullByDefault
package org.hingeworks.library.surfaces;

import org.eclipse.jdt.annotation.NonNullByDefault;
