/** Reading users' text files, and wording what is written back. */
@NonNullByDefault
package org.hingeworks.core.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
