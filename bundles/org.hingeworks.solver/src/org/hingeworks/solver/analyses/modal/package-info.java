/** Modes, response spectra and linear buckling. */
@NonNullByDefault
package org.hingeworks.solver.analyses.modal;

import org.eclipse.jdt.annotation.NonNullByDefault;
