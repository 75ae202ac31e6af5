/** Nodes and members from spreadsheets. */
@NonNullByDefault
package org.hingeworks.model.tables;

import org.eclipse.jdt.annotation.NonNullByDefault;
