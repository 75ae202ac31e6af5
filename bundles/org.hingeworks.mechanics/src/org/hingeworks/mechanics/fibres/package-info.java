/** The fibres of a section during an analysis. */
@NonNullByDefault
package org.hingeworks.mechanics.fibres;

import org.eclipse.jdt.annotation.NonNullByDefault;
