package org.hingeworks.library.frames.hinges;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.hingeworks.numerics.Roots;
import org.hingeworks.numerics.dense.SmallLu;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A convex surface in forces over their strengths: the sum of r^a over some groups of them is 1,
 * where r is a group's length. A power below 2 would leave an edge or a tip, which is rounded. An
 * object has work arrays, and so belongs to one hinge.
 */
public final class YieldSurface {
  /** The radius of the rounding. It moves the surface by less than this share. */
  private static final double ROUNDING = 0.004;

  private final int[] groupOf;
  private final double[] powers;
  private final double[] offsets;
  private final double[] scales;
  private final int size;
  private final double[] squares;
  private final double[] rates;
  private final double[] column;
  private final SmallLu system;
  private final DoubleUnaryOperator gapAt = this::gapAt;
  private final DoubleUnaryOperator misfit = this::misfit;

  // The projection in hand.
  private double[] outside = {};
  private double[] metric = {};
  private double[] point = {};
  private double multiplier;
  private int group;

  /** Makes a surface from the group of each force, and each group's power of at least 1. */
  public YieldSurface(int[] groupOf, double[] powers) {
    this.groupOf = groupOf;
    this.powers = powers;
    size = groupOf.length;
    offsets = Arrays.stream(powers).map(a -> Math.pow(ROUNDING, a)).toArray();
    scales =
        Arrays.stream(powers)
            .map(a -> 1 / (Math.pow(1 + ROUNDING * ROUNDING, a / 2) - Math.pow(ROUNDING, a)))
            .toArray();
    squares = new double[powers.length];
    rates = new double[powers.length];
    column = new double[size + 1];
    system = new SmallLu(size + 1);
  }

  /** Returns (r^2 + rounding^2)^(a / 2 - 1). */
  private double reduced(int g, double square) {
    double rounded = square + ROUNDING * ROUNDING;
    return powers[g] == 2
        ? 1
        : powers[g] == 1 ? 1 / Math.sqrt(rounded) : Math.pow(rounded, powers[g] / 2 - 1);
  }

  /** Returns a number that is 1 on the surface. The gradient there is the rates times the point. */
  double level(double[] x) {
    Arrays.fill(squares, 0);
    for (int i = 0; i < size; i++) {
      squares[groupOf[i]] += x[i] * x[i];
    }
    double sum = 0;
    for (int g = 0; g < powers.length; g++) {
      double reduced = reduced(g, squares[g]);
      sum += scales[g] * (reduced * (squares[g] + ROUNDING * ROUNDING) - offsets[g]);
      rates[g] = scales[g] * powers[g] * reduced;
    }
    return sum;
  }

  /**
   * Finds the point x on the surface for which x + multiplier * weights * gradient is a given point
   * outside it, and the derivatives of x by that point, in rows.
   */
  void project(double[] from, double[] weights, double[] x, double[] derivatives) {
    outside = from;
    metric = weights;
    point = x;
    double low = 0;
    double atLow = gapAt(0);
    double high = -atLow / (1 + atLow) / (2 * weights[Vectors.largest(weights)]);
    double atHigh = gapAt(high);
    for (int i = 0; atHigh < 0 && i < 100; i++) {
      low = high;
      atLow = atHigh;
      high *= 4;
      atHigh = gapAt(high);
    }
    gapAt(Roots.between(gapAt, low, atLow, high, atHigh, 1e-15));
    differentiate(derivatives);
  }

  /** Sets the point for a multiplier. Returns a measure of how far inside it is, nearly linear. */
  private double gapAt(double value) {
    multiplier = value;
    for (group = 0; group < powers.length; group++) {
      double length = 0;
      if (powers[group] != 2 && value > 0) {
        double most = shrunk(0);
        length = Roots.between(misfit, 0, misfit(0), most, misfit(most), 1e-16 * Math.min(1, most));
      }
      shrunk(value * scales[group] * powers[group] * reduced(group, length * length));
    }
    return 1 / Math.sqrt(Math.max(1e-12, level(point))) - 1;
  }

  /** Sets the group's part of the point, and returns its length. */
  private double shrunk(double factor) {
    double square = 0;
    for (int i = 0; i < size; i++) {
      if (groupOf[i] == group) {
        point[i] = outside[i] / (1 + factor * metric[i]);
        square += point[i] * point[i];
      }
    }
    return Math.sqrt(square);
  }

  private double misfit(double length) {
    return length
        - shrunk(multiplier * scales[group] * powers[group] * reduced(group, length * length));
  }

  /**
   * Solves (I + multiplier * weights * Hessian) dx + weights * gradient * d = dz, with x on the
   * surface.
   */
  private void differentiate(double[] derivatives) {
    double[] a = system.matrix();
    int width = size + 1;
    double largest = metric[Vectors.largest(metric)];
    for (int i = 0; i < size; i++) {
      int g = groupOf[i];
      double bend = (powers[g] - 2) / (squares[g] + ROUNDING * ROUNDING);
      for (int j = 0; j < size; j++) {
        double hessian =
            rates[g] * ((i == j ? 1 : 0) + (groupOf[j] == g ? bend * point[i] * point[j] : 0));
        a[i * width + j] = (i == j ? 1 : 0) + multiplier * metric[i] * hessian;
      }
      a[i * width + size] = metric[i] / largest * rates[g] * point[i];
      a[size * width + i] = rates[g] * point[i];
    }
    a[size * width + size] = 0;
    system.factor();
    for (int j = 0; j < size; j++) {
      Arrays.fill(column, 0);
      column[j] = 1;
      system.solve(column);
      for (int i = 0; i < size; i++) {
        derivatives[i * size + j] = column[i];
      }
    }
  }
}
