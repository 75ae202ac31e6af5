package org.hingeworks.library.surfaces;

import java.util.Arrays;
import org.hingeworks.numerics.dense.Vectors;

/** Von Mises flow, with a yield curve and a back stress of 2 / 3 H times the plastic strain. */
final class Mises implements Flow {
  private static final double ROOT = Math.sqrt(1.5);
  private final double shear;
  private final YieldCurve curve;
  private final double kinematic;
  private final Integration rule;

  /** The stress from the centre of the surface. */
  private final double[] relative = new double[SIZE];

  private final double[] change = new double[SIZE];
  private final double[] along = new double[SIZE];
  private final double[] stage = new double[STATE];
  private final double[] rate = new double[STATE];
  private final double[] sum = new double[STATE];

  /** Makes the flow from the shear modulus G, and the plastic modulus H of the back stress. */
  Mises(double shear, YieldCurve curve, double kinematic, Integration rule) {
    this.shear = shear;
    this.curve = curve;
    this.kinematic = kinematic;
    this.rule = rule;
  }

  /** Finds the relative stress, and returns its effective value. */
  private double measure(double[] strain, double[] state, int at) {
    for (int i = 0; i < SIZE; i++) {
      relative[i] = 2 * shear * (strain[i] - state[at + i]) - kinematic * state[at + i] / 1.5;
    }
    return ROOT * Math.sqrt(Vectors.dot(relative, relative));
  }

  @Override
  public void add(
      double[] strain, double[] before, double[] state, int at, double[] stress, double[] tangent) {
    double effective = measure(strain, state, at);
    double kept = 1;
    double lost = 0;
    if (effective > curve.at(state[at + SIZE]) * (1 + 1e-12)) {
      if (rule.isExplicit()) {
        integrate(strain, before, state, at);
        effective = measure(strain, state, at);
      }
      double flow = returnToSurface(effective, state, at);
      // A return has its consistent tangent, and an explicit rule the report's Eq. 3.11.
      kept = rule.isExplicit() ? 1 : 1 - 3 * shear * flow / effective;
      lost =
          (3 * shear / resistance(curve.piece(state[at + SIZE])) - 1 + kept)
              / Vectors.dot(relative, relative);
    }
    for (int i = 0; i < SIZE; i++) {
      stress[i] += 2 * shear * (strain[i] - state[at + i]);
      for (int j = 0; j < SIZE; j++) {
        tangent[i * SIZE + j] +=
            2 * shear * (kept * Flow.projector(i, j) - lost * relative[i] * relative[j]);
      }
    }
  }

  private double resistance(int piece) {
    return 3 * shear + kinematic + curve.slope(piece);
  }

  /**
   * Scales the relative stress to the surface, and returns the effective plastic strain of that.
   */
  private double returnToSurface(double effective, double[] state, int at) {
    double start = state[at + SIZE];
    int piece = curve.piece(start);
    double flow = (effective - curve.on(piece, start)) / resistance(piece);
    while (piece < curve.last() && start + flow > curve.strains()[piece + 1]) {
      piece++;
      flow = (effective - curve.on(piece, start)) / resistance(piece);
    }
    for (int i = 0; i < SIZE; i++) {
      state[at + i] += 1.5 * flow * relative[i] / effective;
    }
    state[at + SIZE] += flow;
    return flow;
  }

  /** Follows the flow from where the straight path of strain leaves the surface. */
  private void integrate(double[] strain, double[] before, double[] state, int at) {
    Arrays.setAll(change, i -> 2 * shear * (strain[i] - before[i]));
    measure(before, state, at);
    double a = Vectors.dot(change, change);
    double b = Vectors.dot(change, relative);
    double c = Vectors.dot(relative, relative) - Math.pow(curve.at(state[at + SIZE]), 2) / 1.5;
    double elastic =
        a == 0 ? 1 : Math.max(0, Math.min(1, (Math.sqrt(Math.max(0, b * b - a * c)) - b) / a));
    double size = (1 - elastic) / rule.intervals();
    for (int interval = 0; interval < rule.intervals(); interval++) {
      Arrays.fill(sum, 0);
      for (int k = 0; k < rule.places().length; k++) {
        double ahead = size * rule.places()[k];
        for (int i = 0; i < STATE; i++) {
          stage[i] = state[at + i] + (k == 0 ? 0 : ahead * rate[i]);
        }
        findRate(before, elastic + interval * size + ahead);
        Vectors.addScaled(size * rule.weights()[k], rate, sum);
      }
      for (int i = 0; i < STATE; i++) {
        state[at + i] += sum[i];
      }
    }
  }

  private void findRate(double[] before, double share) {
    for (int i = 0; i < SIZE; i++) {
      along[i] = before[i] + share * change[i] / (2 * shear);
    }
    double effective = measure(along, stage, 0);
    rate[SIZE] =
        Math.max(0, 1.5 * Vectors.dot(relative, change) / effective)
            / resistance(curve.piece(stage[SIZE]));
    for (int i = 0; i < SIZE; i++) {
      rate[i] = 1.5 * rate[SIZE] * relative[i] / effective;
    }
  }
}
