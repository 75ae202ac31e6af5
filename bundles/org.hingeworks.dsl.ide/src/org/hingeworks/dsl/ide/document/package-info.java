/** A model's text as an editor has it: lines, tokens, syntax tree and problems. */
@NonNullByDefault
package org.hingeworks.dsl.ide.document;

import org.eclipse.jdt.annotation.NonNullByDefault;
