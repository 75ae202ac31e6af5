package org.hingeworks.verification;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Arithmetic on histories. */
public final class Series {
  private Series() {}

  /** Returns the largest magnitude. */
  public static double peak(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElseThrow();
  }

  public static double last(double[] values) {
    return values[values.length - 1];
  }

  /** Returns y where x first reaches a value. */
  public static double at(double wanted, double[] x, double[] y) {
    double near = 1e-6 * Math.abs(wanted);
    for (int i = 1; i < x.length; i++) {
      if (x[i] != x[i - 1]
          && Math.min(x[i - 1], x[i]) - near <= wanted
          && wanted <= Math.max(x[i - 1], x[i]) + near) {
        return y[i - 1] + (y[i] - y[i - 1]) * (wanted - x[i - 1]) / (x[i] - x[i - 1]);
      }
    }
    throw new AssertionError(wanted + " is never reached");
  }

  /** Returns the indices at which the values turn back. */
  public static int[] turns(double[] values) {
    return IntStream.range(1, values.length - 1)
        .filter(i -> (values[i] - values[i - 1]) * (values[i + 1] - values[i]) < 0)
        .toArray();
  }

  /** Returns the integral of y dx. */
  public static double work(double[] x, double[] y) {
    return IntStream.range(1, x.length)
        .mapToDouble(i -> (y[i] + y[i - 1]) / 2 * (x[i] - x[i - 1]))
        .sum();
  }

  /** Returns a times one history plus b times another. */
  public static double[] combined(double a, double[] first, double b, double[] second) {
    return IntStream.range(0, first.length)
        .mapToDouble(i -> a * first[i] + b * second[i])
        .toArray();
  }
}
