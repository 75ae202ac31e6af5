/** Tests of the editor services and the language server. */
@NonNullByDefault
package org.hingeworks.verification.editing;

import org.eclipse.jdt.annotation.NonNullByDefault;
