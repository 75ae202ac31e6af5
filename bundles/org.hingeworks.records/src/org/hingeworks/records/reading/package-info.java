/** Turns a file and its settings into a ground motion. */
@NonNullByDefault
package org.hingeworks.records.reading;

import org.eclipse.jdt.annotation.NonNullByDefault;
