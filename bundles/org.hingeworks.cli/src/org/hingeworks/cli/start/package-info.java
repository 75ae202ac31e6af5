/** Makes the files with which the command line starts quickly. */
@NonNullByDefault
package org.hingeworks.cli.start;

import org.eclipse.jdt.annotation.NonNullByDefault;
