/** The views of a model and of its results. */
@NonNullByDefault
package org.hingeworks.ui.results.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
