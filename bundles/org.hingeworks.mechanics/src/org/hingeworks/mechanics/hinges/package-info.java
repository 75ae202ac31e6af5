/** Hinges of no length in series with a beam: by a law, by fibres, or by a yield surface. */
@NonNullByDefault
package org.hingeworks.mechanics.hinges;

import org.eclipse.jdt.annotation.NonNullByDefault;
