package org.hingeworks.numerics;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function of one variable vanishes. Nothing is allocated. */
public final class Roots {
  private static final int MOST_STEPS = 200;

  private Roots() {}

  /**
   * Closes in on a root by the Anderson-Bjorck rule, from two points whose values differ in sign.
   *
   * @param allowed a value of this size counts as zero
   */
  public static double between(
      DoubleUnaryOperator function,
      double from,
      double atFrom,
      double to,
      double atTo,
      double allowed) {
    if (Math.abs(atFrom) <= allowed) {
      return from;
    }
    double a = from;
    double fa = atFrom;
    double b = to;
    double fb = atTo;
    for (int i = 0;
        i < MOST_STEPS && Math.abs(fb) > allowed && Math.abs(b - a) > 4e-16 * Math.abs(b);
        i++) {
      // Every eighth step halves the bracket, whatever the function's shape.
      double x = i % 8 == 7 ? (a + b) / 2 : b - fb * (b - a) / (fb - fa);
      double fx = function.applyAsDouble(x);
      if (fx > 0 == fb > 0) {
        double shrink = 1 - fx / fb;
        fa *= shrink > 0.01 ? shrink : 0.5;
      } else {
        a = b;
        fa = fb;
      }
      b = x;
      fb = fx;
    }
    return b;
  }
}
