package org.hingeworks.library.surfaces;

import java.util.Arrays;
import org.hingeworks.numerics.dense.Vectors;

/**
 * Perfectly plastic flow on Tresca's hexagon, by the closest point in principal stresses. On an
 * edge that solves for both of Koiter's multipliers together.
 */
final class Tresca implements Flow {
  private static final double ROOT = Math.sqrt(2);
  private final double shear;
  private final double strength;
  private final double[] trial = new double[SIZE];

  /** The principal values: the two in the plane, the larger first, and that across it. */
  private final double[] principal = new double[3];

  /** The tensor of each of their directions, and then that of the shear between the first two. */
  private final double[][] bases = new double[SIZE][SIZE];

  /** On a facet, the one deviatoric direction in principal values that stays elastic. */
  private final double[] tangential = new double[SIZE];

  Tresca(double shear, double strength) {
    this.shear = shear;
    this.strength = strength;
    bases[2][2] = 1;
  }

  @Override
  public void add(
      double[] strain, double[] before, double[] state, int at, double[] stress, double[] tangent) {
    Arrays.setAll(trial, i -> 2 * shear * (strain[i] - state[at + i]));
    double radius = decompose();
    int high = principal[2] > principal[0] ? 2 : 0;
    int low = principal[2] < principal[1] ? 2 : 1;
    if (principal[high] - principal[low] <= strength * (1 + 1e-12)) {
      Vectors.addScaled(1, trial, stress);
      for (int k = 0; k < tangent.length; k++) {
        tangent[k] += 2 * shear * Flow.projector(k / SIZE, k % SIZE);
      }
      return;
    }
    double onFacet = project(high, 3 - high - low, low) ? 1 : 0;
    double turning = radius > 1e-12 * strength ? (principal[0] - principal[1]) / (2 * radius) : 0;
    double flow = 0;
    for (int i = 0; i < SIZE; i++) {
      double own =
          principal[0] * bases[0][i] + principal[1] * bases[1][i] + principal[2] * bases[2][i];
      double plastic = (trial[i] - own) / (2 * shear);
      stress[i] += own;
      state[at + i] += plastic;
      flow += plastic * plastic;
      for (int j = 0; j < SIZE; j++) {
        tangent[i * SIZE + j] +=
            2
                * shear
                * (onFacet * tangential[i] * tangential[j] + turning * bases[3][i] * bases[3][j]);
      }
    }
    state[at + SIZE] += Math.sqrt(flow / 1.5);
  }

  /** Returns the radius of Mohr's circle in the plane. */
  private double decompose() {
    double half = (trial[0] - trial[1]) / 2;
    double radius = Math.hypot(half, trial[3] / ROOT);
    double cosine = radius > 0 ? half / radius : 1;
    double sine = radius > 0 ? trial[3] / (ROOT * radius) : 0;
    for (int k = 0; k < 2; k++) {
      double sign = 1 - 2 * k;
      principal[k] = (trial[0] + trial[1]) / 2 + sign * radius;
      bases[k][0] = (1 + sign * cosine) / 2;
      bases[k][1] = (1 - sign * cosine) / 2;
      bases[k][3] = sign * sine / ROOT;
    }
    principal[2] = trial[2];
    bases[3][0] = -sine / ROOT;
    bases[3][1] = sine / ROOT;
    bases[3][3] = cosine;
    return radius;
  }

  /** Moves the principal values to the hexagon. Returns whether they lie within a facet. */
  private boolean project(int high, int middle, int low) {
    double wanted = principal[middle];
    principal[middle] = Math.max(-strength / 3, Math.min(strength / 3, wanted));
    principal[high] = (strength - principal[middle]) / 2;
    principal[low] = (-strength - principal[middle]) / 2;
    Arrays.setAll(
        tangential, i -> (2 * bases[middle][i] - bases[high][i] - bases[low][i]) / Math.sqrt(6));
    return Math.abs(wanted) < strength / 3;
  }
}
