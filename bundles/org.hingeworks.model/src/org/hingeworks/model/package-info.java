/** Model files in any format, and their checking. */
@NonNullByDefault
package org.hingeworks.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
