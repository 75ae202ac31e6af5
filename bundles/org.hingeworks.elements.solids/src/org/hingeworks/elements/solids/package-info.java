/** The quadrilaterals and the plasticity of Chi and Powell (1973). */
@NonNullByDefault
package org.hingeworks.elements.solids;

import org.eclipse.jdt.annotation.NonNullByDefault;
