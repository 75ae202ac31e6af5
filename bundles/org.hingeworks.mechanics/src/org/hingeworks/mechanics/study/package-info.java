/** What a section does on its own: its constants, and its curves of strength. */
@NonNullByDefault
package org.hingeworks.mechanics.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
