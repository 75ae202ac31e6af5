package org.hingeworks.campaign.statistics;

/** The standard normal distribution. */
public final class Normal {
  private Normal() {}

  public static double density(double z) {
    return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }

  /**
   * Returns the probability below z: by its series near 0, and by Laplace's fraction in the tails.
   */
  public static double below(double z) {
    if (Math.abs(z) < 3) {
      double sum = 0;
      double term = z;
      for (int n = 3; sum + term != sum; n += 2) {
        sum += term;
        term *= z * z / n;
      }
      return 0.5 + density(z) * sum;
    }
    double fraction = Math.abs(z);
    for (int n = 50; n > 0; n--) {
      fraction = Math.abs(z) + n / fraction;
    }
    double tail = density(z) / fraction;
    return z < 0 ? tail : 1 - tail;
  }

  /** Returns the z below which a probability lies. */
  public static double quantile(double probability) {
    double z = 0;
    for (double stride = 5; stride > 1e-14; stride /= 2) {
      z += below(z) < probability ? stride : -stride;
    }
    return z;
  }
}
