/**
 * The rules of the domain model, one class a rule. Rules that need mechanics belong to preparation.
 */
@NonNullByDefault
package org.hingeworks.domain.rules;

import org.eclipse.jdt.annotation.NonNullByDefault;
