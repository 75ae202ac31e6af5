package org.hingeworks.mechanics.hysteresis;

import java.util.function.DoubleUnaryOperator;

/**
 * The slope that a linear analysis takes from a law whose slope jumps at its present point: the
 * stiffer of the two sides. That is the closed side of a crack or a gap, and the unloading side of
 * yield.
 */
public final class Kink {
  /**
   * A kink within this strain, length (m) or angle counts as being at the present point, so that
   * round-off does not choose the side. In concrete it is a stress of about 0.015 MPa.
   */
  public static final double REACH = 5e-7;

  private Kink() {}

  /**
   * Returns the slope for a linear analysis.
   *
   * @param slopes gives the law's slope at a deformation, from its committed state
   * @param force the force at the present deformation
   * @param unloads whether a law that is yielding unloads; otherwise only a law without force takes
   *     its stiffer side
   */
  public static double slope(
      DoubleUnaryOperator slopes, double deformation, double force, boolean unloads) {
    double present = slopes.applyAsDouble(deformation);
    double stiffer =
        Math.max(
            present,
            Math.max(
                slopes.applyAsDouble(deformation - REACH),
                slopes.applyAsDouble(deformation + REACH)));
    return unloads || Math.abs(force) <= REACH * stiffer ? stiffer : present;
  }
}
