/** What a step prescribes (a load, a displacement, an arc or a time), and how long it is. */
@NonNullByDefault
package org.hingeworks.solver.integrator;

import org.eclipse.jdt.annotation.NonNullByDefault;
