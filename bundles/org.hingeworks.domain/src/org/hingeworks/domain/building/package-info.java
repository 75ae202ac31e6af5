/** Short ways to build and change a domain model, for programs and importers. */
@NonNullByDefault
package org.hingeworks.domain.building;

import org.eclipse.jdt.annotation.NonNullByDefault;
