/**
 * Kinds (materials, sections, elements, connections, analyses): how they declare their parameters,
 * and how they are found.
 */
@NonNullByDefault
package org.hingeworks.core.kinds;

import org.eclipse.jdt.annotation.NonNullByDefault;
