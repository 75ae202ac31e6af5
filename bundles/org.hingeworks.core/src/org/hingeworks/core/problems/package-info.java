/** Located messages about a user's input. */
@NonNullByDefault
package org.hingeworks.core.problems;

import org.eclipse.jdt.annotation.NonNullByDefault;
