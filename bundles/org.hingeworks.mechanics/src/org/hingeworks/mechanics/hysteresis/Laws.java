package org.hingeworks.mechanics.hysteresis;

import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.laws.MultilinearLaw;
import org.hingeworks.mechanics.laws.YieldingLaw;

/** The usual laws, ready-made. Each is alike in both directions. */
public final class Laws {
  private Laws() {}

  public static Law linear(double stiffness) {
    return YieldingLaw.linear(stiffness);
  }

  /**
   * Returns a law that hardens kinematically.
   *
   * @param strength the force at which it yields; it may be infinite
   * @param ratio its slope after that, as a share of the stiffness
   */
  public static Law bilinear(double stiffness, double strength, double ratio) {
    return new YieldingLaw(stiffness, ratio, strength, strength, true, true);
  }

  /**
   * Returns straight pieces from the origin through some corners, which cycle by Masing's rule.
   *
   * @param deformations rising, and above 0
   * @param forces one for each of those
   * @param lastSlope beyond the last corner
   */
  public static Law multilinear(List<Double> deformations, List<Double> forces, double lastSlope) {
    if (deformations.size() != forces.size()
        || IntStream.range(0, forces.size())
            .anyMatch(i -> !(deformations.get(i) > (i == 0 ? 0 : deformations.get(i - 1))))) {
      throw new IllegalArgumentException("The deformations must rise from 0, each with a force");
    }
    return MultilinearLaw.through(deformations, forces, lastSlope);
  }
}
