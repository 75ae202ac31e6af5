/** Steel and elastic materials, and the usual steel shapes. */
@NonNullByDefault
package org.hingeworks.elements.steel;

import org.eclipse.jdt.annotation.NonNullByDefault;
