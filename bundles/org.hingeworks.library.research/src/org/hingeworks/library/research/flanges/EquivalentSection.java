package org.hingeworks.library.research.flanges;

/**
 * The two flanges that stand for a section which yields (Saisho 1988, Eq. 4). They lie 2 d apart,
 * and the forces act at their centroid. With n = N / A and m = M / (A d), a flange with a share a
 * of the area has the stress n + m / (2 a), and the other n - m / (2 (1 - a)).
 *
 * <p>The larger share goes to the flange of the higher stress. Where that would give the other one
 * the higher stress, the areas lie in between and make both alike: s^2 - |m| s - n^2 = 0.
 *
 * @param share the larger one
 */
record EquivalentSection(double share) {
  /** Returns the stress of the flange that m stretches. That of the other is the same for -m. */
  double stress(double n, double m) {
    double alike = (Math.abs(m) + Math.hypot(m, 2 * n)) / 2;
    if (Math.abs(n) < (2 * share - 1) * alike) {
      return Math.copySign(alike, m);
    }
    return n + m / (2 * (n * m > 0 ? share : 1 - share));
  }
}
