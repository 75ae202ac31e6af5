/** Reports of runs and campaigns, and exports of their results. */
@NonNullByDefault
package org.hingeworks.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
