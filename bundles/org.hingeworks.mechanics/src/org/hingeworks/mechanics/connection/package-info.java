/** What a connection kind makes: a rotational spring between the end of a member and its node. */
@NonNullByDefault
package org.hingeworks.mechanics.connection;

import org.eclipse.jdt.annotation.NonNullByDefault;
