package org.hingeworks.mechanics.beam;

import java.util.Arrays;
import org.hingeworks.numerics.Quadrature;

/**
 * Where a beam has fibre sections, and how their plastic strains add up to plastic deformations.
 * The three forms of the fibered plastic hinge model differ in nothing else. Weights are shares of
 * the length.
 *
 * @param weights of each section in the elongation and the twist
 * @param toStart of its curvature in the rotation at the start, which is minus the sum
 * @param toEnd of its curvature in the rotation at the end
 */
public record HingeRule(double[] points, double[] weights, double[] toStart, double[] toEnd) {
  /** The rule of a beam that never yields. */
  public static final HingeRule NONE =
      new HingeRule(new double[0], new double[0], new double[0], new double[0]);

  /** Sections at the ends only: r L / 8 (3 own + other), after Shugyo 2001, Eq. 18 to 21. */
  public static HingeRule ends(double reduction) {
    double eighth = reduction / 8;
    return new HingeRule(
        new double[] {0, 1},
        new double[] {4 * eighth, 4 * eighth},
        new double[] {3 * eighth, eighth},
        new double[] {eighth, 3 * eighth});
  }

  /** Sections at Lobatto points, summed by virtual work. */
  public static HingeRule spread(int count) {
    Quadrature rule = Quadrature.lobatto(count);
    double[] toStart = new double[count];
    double[] toEnd = new double[count];
    Arrays.setAll(toStart, k -> rule.weights()[k] * (1 - rule.points()[k]));
    Arrays.setAll(toEnd, k -> rule.weights()[k] * rule.points()[k]);
    return new HingeRule(rule.points(), rule.weights(), toStart, toEnd);
  }

  public int count() {
    return points.length;
  }

  /** Returns whether the beam can yield between its ends. */
  public boolean isSpread() {
    return count() > 2;
  }
}
