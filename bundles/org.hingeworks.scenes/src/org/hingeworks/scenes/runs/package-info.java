/** Run folders, as viewers read them. */
@NonNullByDefault
package org.hingeworks.scenes.runs;

import org.eclipse.jdt.annotation.NonNullByDefault;
