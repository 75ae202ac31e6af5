/** The .frame language: reading and writing its text. */
@NonNullByDefault
package org.hingeworks.dsl.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
