/** Writes a model as a script for OpenSeesPy. */
@NonNullByDefault
package org.hingeworks.formats.opensees;

import org.eclipse.jdt.annotation.NonNullByDefault;
