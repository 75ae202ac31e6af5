/** What the parts of the workbench share: files, editors and messages. */
@NonNullByDefault
package org.hingeworks.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
