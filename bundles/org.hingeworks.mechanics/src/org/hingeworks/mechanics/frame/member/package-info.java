/**
 * A member of frame elements: its parameters, its sections, its division and its fixed-end forces.
 */
@NonNullByDefault
package org.hingeworks.mechanics.frame.member;

import org.eclipse.jdt.annotation.NonNullByDefault;
