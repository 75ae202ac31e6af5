/** The window's layout and menus, and what greets a new user. */
@NonNullByDefault
package org.hingeworks.ui.results;

import org.eclipse.jdt.annotation.NonNullByDefault;
