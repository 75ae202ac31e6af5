/** The editor services, by the Language Server Protocol. */
@NonNullByDefault
package org.hingeworks.dsl.ide.lsp;

import org.eclipse.jdt.annotation.NonNullByDefault;
