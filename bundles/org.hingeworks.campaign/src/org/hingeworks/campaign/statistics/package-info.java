/** Means, fractiles and fragility curves. */
@NonNullByDefault
package org.hingeworks.campaign.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
