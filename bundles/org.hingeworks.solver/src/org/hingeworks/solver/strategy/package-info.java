/** The phrase {@code strategy}, which puts the parts of a strategy together. */
@NonNullByDefault
package org.hingeworks.solver.strategy;

import org.eclipse.jdt.annotation.NonNullByDefault;
