/** Cross-sections of steel, of reinforced concrete and of both. */
@NonNullByDefault
package org.hingeworks.library.sections;

import org.eclipse.jdt.annotation.NonNullByDefault;
