/** What all views share: the runs, the current analysis and step, and the selection. */
@NonNullByDefault
package org.hingeworks.ui.results.focus;

import org.eclipse.jdt.annotation.NonNullByDefault;
