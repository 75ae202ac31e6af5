/** What a plug-in needs to add a view of results. */
@NonNullByDefault
package org.hingeworks.scenes.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
