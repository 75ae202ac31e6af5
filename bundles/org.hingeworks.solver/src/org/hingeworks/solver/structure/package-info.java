/** The structure that a model describes: elements, freedoms, constraints, loads and their state. */
@NonNullByDefault
package org.hingeworks.solver.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
