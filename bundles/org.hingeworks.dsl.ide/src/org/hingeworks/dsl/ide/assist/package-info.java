/** Help while typing: completion, templates, hover and quick fixes. */
@NonNullByDefault
package org.hingeworks.dsl.ide.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
