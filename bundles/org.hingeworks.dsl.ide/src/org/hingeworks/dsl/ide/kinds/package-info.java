/** What editors derive from the registry of kinds. */
@NonNullByDefault
package org.hingeworks.dsl.ide.kinds;

import org.eclipse.jdt.annotation.NonNullByDefault;
