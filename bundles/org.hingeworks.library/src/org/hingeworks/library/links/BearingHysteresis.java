package org.hingeworks.library.links;

import org.hingeworks.numerics.dense.Vectors;

/**
 * The law of a bearing in shear: a force of two coupled components that is held to a circle, whose
 * radius may change.
 */
abstract class BearingHysteresis {
  /** The trial force; its derivatives by the displacement, in rows; and by the radius. */
  final double[] force = new double[2];

  final double[] tangent = new double[4];
  final double[] perLimit = new double[2];

  /** The slope well within the circle. */
  final double stiffness;

  /** The committed force. */
  final double[] before = new double[2];

  boolean yields;

  BearingHysteresis(double stiffness) {
    this.stiffness = stiffness;
  }

  /** Sets the trial force for a displacement since the committed state, and a radius. */
  abstract void respond(double[] change, double limit);

  /** A law that is elastic within its circle or its octagon, and slides along the force. */
  static final class Sharp extends BearingHysteresis {
    private static final double SIDE = Math.PI / 4;

    /** The distance of a side, in radii: the corners are as far outside as the sides are inside. */
    private static final double APOTHEM = 2 / (1 + 1 / Math.cos(SIDE / 2));

    private final boolean octagonal;

    /** The derivatives by the force of the radius that would just hold it. */
    private final double[] gradient = new double[2];

    /** An octagon has corners on both axes. */
    Sharp(double stiffness, boolean octagonal) {
      super(stiffness);
      this.octagonal = octagonal;
    }

    private double radius() {
      if (octagonal) {
        double normal = SIDE * (Math.floor(Math.atan2(force[1], force[0]) / SIDE) + 0.5);
        gradient[0] = Math.cos(normal) / APOTHEM;
        gradient[1] = Math.sin(normal) / APOTHEM;
        return Vectors.dot(gradient, force);
      }
      double size = Math.sqrt(Vectors.dot(force, force));
      for (int i = 0; i < 2; i++) {
        gradient[i] = size > 0 ? force[i] / size : 0;
      }
      return size;
    }

    @Override
    void respond(double[] change, double limit) {
      for (int i = 0; i < 2; i++) {
        force[i] = before[i] + stiffness * change[i];
      }
      double size = radius();
      yields = size > limit * (1 + 1e-12);
      double kept = yields ? limit / size : 1;
      for (int i = 0; i < 2; i++) {
        perLimit[i] = yields ? force[i] / size : 0;
        force[i] *= kept;
      }
      for (int i = 0; i < tangent.length; i++) {
        tangent[i] = stiffness * kept * ((i % 3 == 0 ? 1 : 0) - perLimit[i / 2] * gradient[i % 2]);
      }
    }
  }

  /**
   * The coupled Bouc-Wen law of Park, Wen and Ang (1986), with the exponent 2 and beta = gamma, in
   * a form that does not depend on the axes: dz = ds - z (z . ds) while z . ds is positive, and dz
   * = ds otherwise. Here z is the force over a constant limit, and s the displacement in yield
   * displacements. Along a straight step that has a closed form.
   */
  static final class Smooth extends BearingHysteresis {
    /** A step of fewer yield displacements than this takes the tangent at its start. */
    private static final double SHORT = 1e-7;

    private final double[] along = new double[2];
    private final double[] across = new double[2];

    Smooth(double stiffness) {
      super(stiffness);
    }

    @Override
    void respond(double[] change, double limit) {
      double length = Math.sqrt(Vectors.dot(change, change));
      double s = length * stiffness / limit;
      for (int i = 0; i < 2; i++) {
        along[i] = length > 0 ? change[i] / length : 0;
      }
      double a = Vectors.dot(before, along) / limit;
      // The part of z along the step unloads to zero, if it must, and then rises as a tanh.
      double start = Math.max(0, a);
      double run = Math.max(0, Math.min(300, s + Math.min(0, a)));
      double tanh = Math.tanh(run);
      double p = run > 0 ? (start + tanh) / (1 + start * tanh) : a + s;
      double b = 1 / (Math.cosh(run) * (1 + start * tanh));
      double rise = run > 0 ? p : 0;
      double pBySpan = 1 - rise * rise;
      double pByStart = a > 0 ? b * b : pBySpan;
      double bByStart = a > 0 ? -b * tanh / (1 + start * tanh) : -b * rise;
      for (int i = 0; i < 2; i++) {
        across[i] = before[i] / limit - a * along[i];
        force[i] = limit * (p * along[i] + b * across[i]);
      }
      for (int k = 0; k < tangent.length; k++) {
        int i = k / 2;
        int j = k % 2;
        double same = i == j ? 1 : 0;
        double turning =
            (along[i] * (pByStart - b) + across[i] * bByStart) * across[j]
                + (p - b * a) * (same - along[i] * along[j]);
        tangent[k] =
            stiffness
                * (s < SHORT
                    ? same - (a > 0 ? force[i] * force[j] / (limit * limit) : 0)
                    : (along[i] * pBySpan - across[i] * b * rise) * along[j] + turning / s);
      }
      yields = Vectors.dot(force, force) > 0.81 * limit * limit;
    }
  }
}
