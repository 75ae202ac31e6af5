/** How a text looks: colours, outline, folds and spacing. */
@NonNullByDefault
package org.hingeworks.dsl.ide.layout;

import org.eclipse.jdt.annotation.NonNullByDefault;
