package org.hingeworks.mechanics.study;

import java.util.function.DoubleUnaryOperator;

/** Finds the root of a function that may have corners and level stretches. */
final class Bisection {
  private static final int HALVINGS = 36;

  private Bisection() {}

  /** Returns a root between a place where the function is negative and one where it is not. */
  static double root(DoubleUnaryOperator function, double negative, double positive) {
    double low = negative;
    double high = positive;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (function.applyAsDouble(middle) < 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return (low + high) / 2;
  }
}
