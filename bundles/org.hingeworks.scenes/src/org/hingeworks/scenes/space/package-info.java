/** Things in space, and how a camera shows them. */
@NonNullByDefault
package org.hingeworks.scenes.space;

import org.eclipse.jdt.annotation.NonNullByDefault;
