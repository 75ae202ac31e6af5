/** The run folder: what it holds, and how it is written and read. */
@NonNullByDefault
package org.hingeworks.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
