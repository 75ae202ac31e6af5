/** What sets one kind of frame element apart from another: its formulation in the basic system. */
@NonNullByDefault
package org.hingeworks.mechanics.formulation;

import org.eclipse.jdt.annotation.NonNullByDefault;
