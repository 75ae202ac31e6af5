/** From a model as written to the flat model, with every rule of validity on the way. */
@NonNullByDefault
package org.hingeworks.model.expansion;

import org.eclipse.jdt.annotation.NonNullByDefault;
