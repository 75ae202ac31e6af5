/** Where names are defined and used, within a file and across files. */
@NonNullByDefault
package org.hingeworks.dsl.ide.names;

import org.eclipse.jdt.annotation.NonNullByDefault;
