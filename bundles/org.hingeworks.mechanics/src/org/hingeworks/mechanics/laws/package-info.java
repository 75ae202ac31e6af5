/** Kinds of law, each declared once for materials, springs and connections. */
@NonNullByDefault
package org.hingeworks.mechanics.laws;

import org.eclipse.jdt.annotation.NonNullByDefault;
