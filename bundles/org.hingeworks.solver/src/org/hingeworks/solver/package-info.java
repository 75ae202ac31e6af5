/** Checks a model to the end, and runs its analyses into a run folder. */
@NonNullByDefault
package org.hingeworks.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
