/** Projects of models: their nature, their builder and the markers of their problems. */
@NonNullByDefault
package org.hingeworks.ui.editor.projects;

import org.eclipse.jdt.annotation.NonNullByDefault;
