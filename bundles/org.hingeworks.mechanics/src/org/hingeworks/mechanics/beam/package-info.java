/**
 * The parts that all beams share: a law in the basic system, inside a geometry, with offsets,
 * connections and span loads.
 */
@NonNullByDefault
package org.hingeworks.mechanics.beam;

import org.eclipse.jdt.annotation.NonNullByDefault;
