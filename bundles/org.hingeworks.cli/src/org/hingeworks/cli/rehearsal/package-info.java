/** Makes the cache of classes that lets later commands start sooner. */
@NonNullByDefault
package org.hingeworks.cli.rehearsal;

import org.eclipse.jdt.annotation.NonNullByDefault;
