/** The kinds of campaign, and how they choose their cases. */
@NonNullByDefault
package org.hingeworks.campaign.design;

import org.eclipse.jdt.annotation.NonNullByDefault;
