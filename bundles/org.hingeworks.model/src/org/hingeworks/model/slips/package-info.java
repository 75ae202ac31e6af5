/** Input that can be analysed but is seldom meant. Each class is one rule, and only warns. */
@NonNullByDefault
package org.hingeworks.model.slips;

import org.eclipse.jdt.annotation.NonNullByDefault;
