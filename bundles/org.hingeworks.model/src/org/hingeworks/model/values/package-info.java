/** Expressions, and their values with dimensions. */
@NonNullByDefault
package org.hingeworks.model.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
