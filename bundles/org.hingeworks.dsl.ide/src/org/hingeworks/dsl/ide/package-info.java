/** Wires the generated parser that tells what may follow a text. */
@NonNullByDefault
package org.hingeworks.dsl.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
