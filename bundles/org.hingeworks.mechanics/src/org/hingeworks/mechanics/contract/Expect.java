package org.hingeworks.mechanics.contract;

import java.util.Random;

/** Assertions, and the seeded path of loading and reversal that all contracts follow. */
final class Expect {
  /** Each leg ends at this share of the amplitude. */
  private static final double[] LEGS = {0.02, 0.5, -0.7, 1, -1, 0.1};

  private static final int STEPS_OF_A_LEG = 4;

  private Expect() {}

  static double[] path() {
    Random random = new Random(1);
    double[] path = new double[LEGS.length * STEPS_OF_A_LEG];
    for (int i = 0; i < path.length; i++) {
      int leg = i / STEPS_OF_A_LEG;
      double from = leg == 0 ? 0 : LEGS[leg - 1];
      double share = (i % STEPS_OF_A_LEG + 1 - 0.3 * random.nextDouble()) / STEPS_OF_A_LEG;
      path[i] = from + share * (LEGS[leg] - from);
    }
    return path;
  }

  static void that(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }

  static void near(double expected, double found, double allowed, String what) {
    that(
        Math.abs(found - expected) <= allowed,
        what + " is " + found + ", and should be " + expected);
  }
}
