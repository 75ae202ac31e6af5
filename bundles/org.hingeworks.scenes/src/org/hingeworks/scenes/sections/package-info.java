/** Pictures of a cross-section: its fibres at a step, its constants and its strength. */
@NonNullByDefault
package org.hingeworks.scenes.sections;

import org.eclipse.jdt.annotation.NonNullByDefault;
