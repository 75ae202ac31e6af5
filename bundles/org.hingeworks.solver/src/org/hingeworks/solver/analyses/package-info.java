/** What the kinds of analysis share. */
@NonNullByDefault
package org.hingeworks.solver.analyses;

import org.eclipse.jdt.annotation.NonNullByDefault;
