package org.hingeworks.mechanics.formulation;

import java.util.Arrays;
import org.hingeworks.numerics.dense.Quadrature;

/**
 * Where a beam has fibre sections, and how their plastic strains add up to plastic deformations.
 * The three forms of the fibered plastic hinge model differ in nothing else. Weights are shares of
 * the length.
 *
 * @param weights of each section in the elongation and the twist
 * @param toStart of its curvature in the rotation at the start, which is minus the sum
 * @param toEnd of its curvature in the rotation at the end
 */
public record IntegrationRule(
    double[] points, double[] weights, double[] toStart, double[] toEnd, boolean isPlaced) {
  /** Makes a rule that serves elements of any length. */
  private IntegrationRule(double[] points, double[] weights, double[] toStart, double[] toEnd) {
    this(points, weights, toStart, toEnd, false);
  }

  /** Sections at places that a model chooses, each of which stands for its weight. */
  public static IntegrationRule placed(double[] points, double[] weights) {
    IntegrationRule summed = summed(points, weights);
    return new IntegrationRule(points, weights, summed.toStart, summed.toEnd, true);
  }

  /** The rule of a beam that never yields. */
  public static final IntegrationRule NONE =
      new IntegrationRule(new double[0], new double[0], new double[0], new double[0]);

  /** Sections at the ends only: r L / 8 (3 own + other), after Shugyo 2001, Eq. 18 to 21. */
  public static IntegrationRule ends(double reduction) {
    double eighth = reduction / 8;
    return new IntegrationRule(
        new double[] {0, 1},
        new double[] {4 * eighth, 4 * eighth},
        new double[] {3 * eighth, eighth},
        new double[] {eighth, 3 * eighth});
  }

  /** Sections at Lobatto points, summed by virtual work. */
  public static IntegrationRule spread(int count) {
    Quadrature rule = Quadrature.lobatto(count);
    return summed(rule.points(), rule.weights());
  }

  private static IntegrationRule summed(double[] points, double[] weights) {
    double[] toStart = new double[points.length];
    double[] toEnd = new double[points.length];
    Arrays.setAll(toStart, k -> weights[k] * (1 - points[k]));
    Arrays.setAll(toEnd, k -> weights[k] * points[k]);
    return new IntegrationRule(points, weights, toStart, toEnd);
  }

  /**
   * Returns this spread rule with another weight, up to a half, at each end. The inner sections
   * share the rest, and draw together so that a parabola is still summed exactly, which is possible
   * up to a weight of about 1 / 7.
   */
  public IntegrationRule withEndWeight(double weight) {
    int last = count() - 1;
    double rest = (1 - 2 * weight) / (1 - 2 * weights[0]);
    double square = last == 2 ? 1 : (1 - 6 * weight) / (rest * (1 - 6 * weights[0]));
    double closing = Math.sqrt(Math.max(square, Math.pow(0.5 - weight, 2)));
    double[] newPoints = new double[count()];
    double[] newWeights = new double[count()];
    Arrays.setAll(newPoints, k -> k % last == 0 ? points[k] : 0.5 + closing * (points[k] - 0.5));
    Arrays.setAll(newWeights, k -> k % last == 0 ? weight : rest * weights[k]);
    return summed(newPoints, newWeights);
  }

  /**
   * Returns the rule for an element with loads across it, whose moment may peak anywhere. The three
   * middle sections of the usual nine become five, with the same sums of 1 and of x squared, so
   * that no place in the span is farther than 6.5 % of the length from a section.
   */
  public IntegrationRule underSpanLoads() {
    if (!isSpread() || count() != 9) {
      return this;
    }
    double spacing = (0.5 - points[2]) / 3.2;
    double sum = weights[4] + 2 * weights[3];
    double squares = weights[3] * Math.pow((0.5 - points[3]) / spacing, 2);
    double outer = (3 * squares - sum) / 10;
    double[] newPoints = new double[11];
    double[] newWeights = new double[11];
    for (int k = 0; k <= 5; k++) {
      newPoints[k] = k < 3 ? points[k] : 0.5 - (5 - k) * spacing;
      newWeights[k] = k < 3 ? weights[k] : k == 3 ? outer : (sum - 2 * outer) / 3;
      newPoints[10 - k] = 1 - newPoints[k];
      newWeights[10 - k] = newWeights[k];
    }
    return summed(newPoints, newWeights);
  }

  public int count() {
    return points.length;
  }

  /** Returns whether the beam can yield anywhere between its ends. */
  public boolean isSpread() {
    return count() > 2 && !isPlaced;
  }
}
