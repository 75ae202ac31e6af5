/** Charts of results: curves and storey profiles. */
@NonNullByDefault
package org.hingeworks.scenes.charts;

import org.eclipse.jdt.annotation.NonNullByDefault;
