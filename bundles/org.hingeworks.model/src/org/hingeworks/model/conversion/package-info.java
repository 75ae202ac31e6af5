/** Makes models ready to be written as other files. */
@NonNullByDefault
package org.hingeworks.model.conversion;

import org.eclipse.jdt.annotation.NonNullByDefault;
