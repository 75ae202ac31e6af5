/** The plain values that the domain model holds beside numbers and vectors. */
@NonNullByDefault
package org.hingeworks.domain.values;

import org.eclipse.jdt.annotation.NonNullByDefault;
