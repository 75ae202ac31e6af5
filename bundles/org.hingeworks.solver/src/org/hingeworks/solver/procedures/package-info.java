/** What a plug-in implements to add an analysis. */
@NonNullByDefault
package org.hingeworks.solver.procedures;

import org.eclipse.jdt.annotation.NonNullByDefault;
