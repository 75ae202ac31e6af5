/** The floors of a building, and the columns and walls between them. */
@NonNullByDefault
package org.hingeworks.solver.storeys;

import org.eclipse.jdt.annotation.NonNullByDefault;
