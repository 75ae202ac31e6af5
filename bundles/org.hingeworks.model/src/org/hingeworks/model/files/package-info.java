/** Opens models from files, and writes them as XMI. */
@NonNullByDefault
package org.hingeworks.model.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
