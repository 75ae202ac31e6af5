/** Tests of the whole product against independent results. The tests are in the test folder. */
@NonNullByDefault
package org.hingeworks.verification;

import org.eclipse.jdt.annotation.NonNullByDefault;
