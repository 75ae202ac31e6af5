/** Pictures of ground motions. */
@NonNullByDefault
package org.hingeworks.scenes.records;

import org.eclipse.jdt.annotation.NonNullByDefault;
