/** What follows from a domain model without mechanics: incidence, roles, kinds and titles. */
@NonNullByDefault
package org.hingeworks.domain.queries;

import org.eclipse.jdt.annotation.NonNullByDefault;
