/**
 * Expands the statements of the language, with their loops, parts and libraries, into a domain
 * model.
 */
@NonNullByDefault
package org.hingeworks.model.expansion;

import org.eclipse.jdt.annotation.NonNullByDefault;
