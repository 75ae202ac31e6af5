package org.hingeworks.numerics.dense;

import java.util.function.DoubleUnaryOperator;

/** Points and weights that integrate over the interval from 0 to 1. */
public record Quadrature(double[] points, double[] weights) {
  /** Three Gauss points: exact up to degree 5. */
  public static final Quadrature GAUSS_3 =
      new Quadrature(
          new double[] {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)},
          new double[] {5 / 18.0, 8 / 18.0, 5 / 18.0});

  /** Returns the Gauss-Lobatto rule: both ends, and the roots of P'(n-1) between them. */
  public static Quadrature lobatto(int count) {
    int degree = count - 1;
    double[] points = new double[count];
    double[] weights = new double[count];
    for (int k = 0; k < count; k++) {
      double x = -Math.cos(Math.PI * k / degree);
      double step = 1;
      for (int i = 0; i < 50 && Math.abs(step) > 1e-15; i++) {
        double p = legendre(degree, x);
        step = (x * p - legendre(degree - 1, x)) / (count * p);
        x -= step;
      }
      points[k] = (x + 1) / 2;
      weights[k] = 1 / (count * degree * Math.pow(legendre(degree, x), 2));
    }
    return new Quadrature(points, weights);
  }

  /** Returns Gauss's rule: the roots of P(n), which is exact up to degree 2 n - 1. */
  public static Quadrature gauss(int count) {
    double[] points = new double[count];
    double[] weights = new double[count];
    for (int k = 0; k < count; k++) {
      double x = -Math.cos(Math.PI * (k + 0.75) / (count + 0.5));
      double slope = 1;
      for (int i = 0; i < 8; i++) {
        slope = count * (x * legendre(count, x) - legendre(count - 1, x)) / (x * x - 1);
        x -= legendre(count, x) / slope;
      }
      points[k] = (x + 1) / 2;
      weights[k] = 1 / ((1 - x * x) * slope * slope);
    }
    return new Quadrature(points, weights);
  }

  private static double legendre(int degree, double x) {
    double before = 0;
    double value = 1;
    for (int n = 1; n <= degree; n++) {
      double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
      before = value;
      value = next;
    }
    return value;
  }

  /** Returns the integral of a function from one point to another. */
  public double integrate(DoubleUnaryOperator function, double from, double to) {
    double sum = 0;
    for (int k = 0; k < points.length; k++) {
      sum += weights[k] * function.applyAsDouble(from + points[k] * (to - from));
    }
    return sum * (to - from);
  }
}
