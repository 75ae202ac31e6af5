/** The expanded model: no loops, parameters or units, all names resolved, all values in SI. */
@NonNullByDefault
package org.hingeworks.model.flat;

import org.eclipse.jdt.annotation.NonNullByDefault;
