/** The steel member of Saisho (1988). */
@NonNullByDefault
package org.hingeworks.library.research.flanges;

import org.eclipse.jdt.annotation.NonNullByDefault;
