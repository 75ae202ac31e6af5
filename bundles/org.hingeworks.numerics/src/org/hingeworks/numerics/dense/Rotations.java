package org.hingeworks.numerics.dense;

/** Finite rotations, as 3 by 3 matrices stored by rows. */
public final class Rotations {
  private Rotations() {}

  public static double[] identity() {
    return new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
  }

  /** Sets {@code result = exp(spin) from}: a further turn about global axes (Rodrigues). */
  public static void turn(double x, double y, double z, double[] from, double[] result) {
    double square = x * x + y * y + z * z;
    double a; // sin(t) / t
    double b; // (1 - cos(t)) / t^2
    if (square < 1e-3) {
      a = 1 - square * (1 / 6.0 - square * (1 / 120.0 - square * (1 / 5040.0)));
      b = 0.5 - square * (1 / 24.0 - square * (1 / 720.0 - square * (1 / 40320.0)));
    } else {
      double angle = Math.sqrt(square);
      double halfSine = Math.sin(angle / 2);
      a = Math.sin(angle) / angle;
      b = 2 * halfSine * halfSine / square;
    }
    for (int column = 0; column < 3; column++) {
      double u = from[column];
      double v = from[3 + column];
      double w = from[6 + column];
      double cx = y * w - z * v;
      double cy = z * u - x * w;
      double cz = x * v - y * u;
      result[column] = u + a * cx + b * (y * cz - z * cy);
      result[3 + column] = v + a * cy + b * (z * cx - x * cz);
      result[6 + column] = w + a * cz + b * (x * cy - y * cx);
    }
  }

  /**
   * Returns t / sin(t) for a rotation through t, which turns the axial vector of the skew part of
   * its matrix into its rotation vector.
   */
  public static double angleOverSine(double sineSquared, double cosine) {
    double s = sineSquared;
    if (s < 4e-3 && cosine > 0) {
      return 1 + s * (1 / 6.0 + s * (3 / 40.0 + s * (5 / 112.0 + s * (35 / 1152.0 + s * 0.02237))));
    }
    double sine = Math.sqrt(s);
    return Math.atan2(sine, cosine) / sine;
  }
}
