/**
 * What an element kind makes: the design of a member, and the elements that an analysis builds from
 * it.
 */
@NonNullByDefault
package org.hingeworks.mechanics.element;

import org.eclipse.jdt.annotation.NonNullByDefault;
