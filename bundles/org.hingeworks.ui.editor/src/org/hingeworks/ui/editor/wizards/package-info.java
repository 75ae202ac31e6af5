/** Ways to begin: a project, a model from a template, the examples, a deck. */
@NonNullByDefault
package org.hingeworks.ui.editor.wizards;

import org.eclipse.jdt.annotation.NonNullByDefault;
