/**
 * The checks that every kind must pass, built-in or not. They throw {@link AssertionError}, and so
 * work in any test framework.
 */
@NonNullByDefault
package org.hingeworks.mechanics.contract;

import org.eclipse.jdt.annotation.NonNullByDefault;
