package org.hingeworks.library.frames.hinges;

/**
 * The coefficients of degradation from an idealized loop of a test (Chen and Powell, Section E2.2).
 *
 * @param slopes K1, K2 and K3 of the first loading
 * @param corners the loads at cracking and at yield
 */
public record LoopFit(double[] slopes, double[] corners) {
  /** Returns the plastic stiffness of the cracking (0) or the yielding (1) subhinge. */
  public double plastic(int subhinge) {
    return slopes[subhinge] * slopes[subhinge + 1] / (slopes[subhinge] - slopes[subhinge + 1]);
  }

  /** Returns the deformation of the yielding subhinge under a load (Eq. E2.2a). */
  public double yielded(double load) {
    return (load - corners[1]) / plastic(1);
  }

  /** Returns 2 P / K' of a subhinge, from the first two slopes after a peak (Eq. E2.1). */
  public double recovered(int subhinge, double first, double second) {
    double flexibility =
        subhinge == 0
            ? 1 / first + 1 / plastic(0) - 1 / second
            : 1 / second - 1 / slopes[0] - 1 / plastic(0);
    return 2 * corners[subhinge] * flexibility;
  }

  /**
   * Returns alpha 1, alpha 2, beta 1 and beta 2 (Eq. E2.3 and E2.6).
   *
   * @param loads the sizes of the positive and the negative peak
   * @param deformations the sizes of the plastic deformations there
   * @param unloading two slopes from the positive peak, and two from the negative
   */
  public double[] coefficients(double[] loads, double[] deformations, double[] unloading) {
    double[] found = new double[4];
    for (int subhinge = 0; subhinge < 2; subhinge++) {
      double up = subhinge == 0 ? deformations[0] - yielded(loads[0]) : yielded(loads[0]);
      double down = subhinge == 0 ? deformations[1] - yielded(loads[1]) : yielded(loads[1]);
      double own = recovered(subhinge, unloading[0], unloading[1]) / up;
      found[2 * subhinge] = own;
      found[2 * subhinge + 1] = (recovered(subhinge, unloading[2], unloading[3]) - own * down) / up;
    }
    return found;
  }
}
