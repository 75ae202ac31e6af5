/** Tests inside a real workbench, and the program that measures how fast it answers. */
@NonNullByDefault
package org.hingeworks.ui.tests;

import org.eclipse.jdt.annotation.NonNullByDefault;
