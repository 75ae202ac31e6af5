package org.hingeworks.library.research.fire;

import java.util.function.DoubleUnaryOperator;

/**
 * Shares of the cold modulus, proportional limit and strength, and the thermal strain, by the
 * temperature in degrees Celsius.
 */
record Reductions(
    double[] temperatures,
    double[] modulus,
    double[] proportional,
    double[] strength,
    DoubleUnaryOperator elongation) {
  static final double ROOM = 20;

  /** EN 1993-1-2, Table 3.1 and clause 3.4.1.1, for carbon steel. */
  static final Reductions EUROCODE =
      new Reductions(
          new double[] {ROOM, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000, 1100, 1200},
          new double[] {1, 1, 0.9, 0.8, 0.7, 0.6, 0.31, 0.13, 0.09, 0.0675, 0.045, 0.0225, 0},
          new double[] {
            1, 1, 0.807, 0.613, 0.42, 0.36, 0.18, 0.075, 0.05, 0.0375, 0.025, 0.0125, 0
          },
          new double[] {1, 1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0},
          t ->
              t < 750
                  ? Math.min(0.011, 1.2e-5 * t + 0.4e-8 * t * t - 2.416e-4)
                  : Math.max(0.011, 2e-5 * t - 6.2e-3));

  /** Keeps the equations regular where a table ends in nothing. */
  private static final double LEAST = 1e-4;

  /** Interpolates linearly. Beyond the ends it keeps the last value, or else its slope. */
  static double between(
      double[] temperatures, double[] values, double temperature, boolean goesOn) {
    int i = 1;
    while (i < values.length - 1 && temperatures[i] < temperature) {
      i++;
    }
    double share = (temperature - temperatures[i - 1]) / (temperatures[i] - temperatures[i - 1]);
    return values[i - 1]
        + (goesOn ? share : Math.max(0, Math.min(1, share))) * (values[i] - values[i - 1]);
  }

  double share(double[] column, double rise) {
    return Math.max(LEAST, between(temperatures, column, ROOM + rise, false));
  }

  Reductions with(DoubleUnaryOperator other) {
    return new Reductions(temperatures, modulus, proportional, strength, other);
  }
}
