/** The folder of a campaign: its journal and its tables. */
@NonNullByDefault
package org.hingeworks.campaign.store;

import org.eclipse.jdt.annotation.NonNullByDefault;
