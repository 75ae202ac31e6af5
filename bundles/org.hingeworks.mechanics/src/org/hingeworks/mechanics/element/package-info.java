/**
 * The contracts of members and their elements: what an element kind makes, and an analysis uses.
 */
@NonNullByDefault
package org.hingeworks.mechanics.element;

import org.eclipse.jdt.annotation.NonNullByDefault;
