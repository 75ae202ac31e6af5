/** Concrete, fibre sheets, and the sections that combine several materials. */
@NonNullByDefault
package org.hingeworks.elements.composite;

import org.eclipse.jdt.annotation.NonNullByDefault;
