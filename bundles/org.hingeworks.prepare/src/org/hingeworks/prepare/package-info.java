/** The prepared model: a structure as the solver reads it, with no EMF object in it. */
@NonNullByDefault
package org.hingeworks.prepare;

import org.eclipse.jdt.annotation.NonNullByDefault;
