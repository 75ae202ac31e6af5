/** The fibre beam, the elastic beam, the truss bar, and the laws of connections. */
@NonNullByDefault
package org.hingeworks.elements.beams;

import org.eclipse.jdt.annotation.NonNullByDefault;
