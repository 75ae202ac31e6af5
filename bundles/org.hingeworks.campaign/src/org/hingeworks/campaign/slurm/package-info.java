/** Campaigns as job arrays of a Slurm cluster. */
@NonNullByDefault
package org.hingeworks.campaign.slurm;

import org.eclipse.jdt.annotation.NonNullByDefault;
