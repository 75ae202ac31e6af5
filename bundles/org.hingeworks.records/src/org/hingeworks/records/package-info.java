/** Ground motions, and the readers of their files. */
@NonNullByDefault
package org.hingeworks.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
