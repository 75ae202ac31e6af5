/** Runs the cases of a campaign, and merges their results. */
@NonNullByDefault
package org.hingeworks.campaign;

import org.eclipse.jdt.annotation.NonNullByDefault;
