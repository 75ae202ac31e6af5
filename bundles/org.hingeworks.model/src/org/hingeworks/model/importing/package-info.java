/** What an importer returns when it builds a domain model. */
@NonNullByDefault
package org.hingeworks.model.importing;

import org.eclipse.jdt.annotation.NonNullByDefault;
