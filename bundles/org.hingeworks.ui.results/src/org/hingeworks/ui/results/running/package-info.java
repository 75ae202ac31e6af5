/** Runs models in the background. */
@NonNullByDefault
package org.hingeworks.ui.results.running;

import org.eclipse.jdt.annotation.NonNullByDefault;
