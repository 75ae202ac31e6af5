/** Builds, runs and reads models from Java, with or without OSGi. */
@NonNullByDefault
package org.hingeworks.api;

import org.eclipse.jdt.annotation.NonNullByDefault;
