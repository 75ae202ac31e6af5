package org.hingeworks.library.frames;

import java.util.function.DoubleUnaryOperator;

/**
 * One plane of bending: a beam with stability functions between two rigid-plastic hinges (Krishnan
 * and Hall 2006). Each hinge has a spring k beside it, and turns when M - k kink reaches the
 * strength.
 */
final class HingePlane {
  /** The trial moments and kinks, the derivatives of the moments by rows, and the kinks so far. */
  final double[] moments = new double[2];

  final double[] kinks = new double[2];
  final double[] tangent = new double[4];
  final double[] committed = new double[2];
  private final double rigidity;
  private final double length;
  private final double shearRatio;
  private final double spring;
  private final DoubleUnaryOperator strength;
  private final double[] shares = new double[2];
  private double a;
  private double b;

  /**
   * Makes one plane of an element.
   *
   * @param shearRatio 12 E I / (G As L^2)
   * @param hardening the slope in double curvature after yield, as a share of the elastic one
   * @param strength gives the plastic moment from the axial force
   */
  HingePlane(
      double rigidity,
      double shearRatio,
      double length,
      double hardening,
      DoubleUnaryOperator strength) {
    this.rigidity = rigidity;
    this.length = length;
    this.strength = strength;
    this.shearRatio = shearRatio;
    spring = 6 * rigidity / length * hardening / (1 - hardening);
  }

  /** With q = (u / 2) cot(u / 2): a - b = 2 q, and a + b = 1 / (2 (1 - q) / u^2 + shear / 6). */
  private boolean stiffen(double axial) {
    double square = -axial * length * length / rigidity;
    double half = Math.sqrt(Math.abs(square)) / 2;
    double lack =
        Math.abs(square) < 0.02
            ? 1 / 12.0 + square * (1 / 720.0 + square * (1 / 30240.0 + square / 1209600))
            : (1 - half / (square > 0 ? Math.tan(half) : Math.tanh(half))) / square;
    double single = 2 * (1 - lack * square);
    double twofold = 1 / (2 * lack + shearRatio / 6);
    a = rigidity / length * (twofold + single) / 2;
    b = rigidity / length * (twofold - single) / 2;
    return square < 4 * Math.PI * Math.PI;
  }

  /**
   * Finds the moments by trying the nine cases of the two hinges, the elastic one first.
   *
   * @param axial the axial force that lowers the strength
   * @param bending the axial force that acts in the stability functions
   */
  boolean respond(double[] v, int first, double axial, double bending) {
    boolean sound = stiffen(bending);
    double limit = strength.applyAsDouble(axial);
    for (int i = 0; i < 2; i++) {
      shares[i] =
          a * (v[first + i] - committed[i])
              + b * (v[first + 1 - i] - committed[1 - i])
              - spring * committed[i];
    }
    for (int n = 0; sound && n < 9; n++) {
      if (admits((n + 1) % 3 - 1, (n / 3 + 1) % 3 - 1, limit)) {
        return true;
      }
    }
    return false;
  }

  private boolean admits(int start, int end, double limit) {
    // The inverse of the stiffness against the kinks that move.
    double coupling = b * Math.abs(start * end);
    double determinant = (a + spring) * (a + spring) - coupling * coupling;
    double f0 = Math.abs(start) * (a + spring) / determinant;
    double f1 = Math.abs(end) * (a + spring) / determinant;
    double f01 = -coupling / determinant;
    double over0 = start == 0 ? 0 : shares[0] - start * limit;
    double over1 = end == 0 ? 0 : shares[1] - end * limit;
    double turn0 = f0 * over0 + f01 * over1;
    double turn1 = f01 * over0 + f1 * over1;
    kinks[0] = committed[0] + turn0;
    kinks[1] = committed[1] + turn1;
    moments[0] = shares[0] + spring * committed[0] - a * turn0 - b * turn1;
    moments[1] = shares[1] + spring * committed[1] - b * turn0 - a * turn1;
    tangent[0] = a - (a * a * f0 + 2 * a * b * f01 + b * b * f1);
    tangent[1] = b - (a * b * (f0 + f1) + (a * a + b * b) * f01);
    tangent[2] = tangent[1];
    tangent[3] = a - (b * b * f0 + 2 * a * b * f01 + a * a * f1);
    return fits(0, start, limit) && fits(1, end, limit);
  }

  private boolean fits(int i, int sense, double limit) {
    return sense == 0
        ? Math.abs(moments[i] - spring * kinks[i]) <= limit * (1 + 1e-11)
        : sense * (kinks[i] - committed[i]) >= 0;
  }
}
