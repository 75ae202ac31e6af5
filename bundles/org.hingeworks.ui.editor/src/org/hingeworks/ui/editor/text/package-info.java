/** The editor of models. */
@NonNullByDefault
package org.hingeworks.ui.editor.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
