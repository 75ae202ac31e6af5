/** The built-in formats of ground-motion files. */
@NonNullByDefault
package org.hingeworks.records.formats;

import org.eclipse.jdt.annotation.NonNullByDefault;
