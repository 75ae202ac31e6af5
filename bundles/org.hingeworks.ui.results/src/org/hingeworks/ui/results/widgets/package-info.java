/** The parts that the views are made of. */
@NonNullByDefault
package org.hingeworks.ui.results.widgets;

import org.eclipse.jdt.annotation.NonNullByDefault;
