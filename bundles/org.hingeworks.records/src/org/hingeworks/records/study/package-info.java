/** What can be measured of a ground motion. */
@NonNullByDefault
package org.hingeworks.records.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
