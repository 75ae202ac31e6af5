/**
 * The checks that need mechanics: faults of the whole frame, and slips that give a sound model
 * which is not the one meant.
 */
@NonNullByDefault
package org.hingeworks.prepare.checks;

import org.eclipse.jdt.annotation.NonNullByDefault;
