/** What every analysis checks about the results that it reports. */
@NonNullByDefault
package org.hingeworks.solver.checks;

import org.eclipse.jdt.annotation.NonNullByDefault;
