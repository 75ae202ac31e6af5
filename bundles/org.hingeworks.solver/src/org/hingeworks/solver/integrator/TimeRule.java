package org.hingeworks.solver.integrator;

/**
 * The constants of a rule in time. With r = loads - resisting - damping forces, a step solves M a =
 * r + alpha (w - w0), where w is the part of r that the rule weights.
 */
public record TimeRule(double beta, double gamma, double alpha, Weighted weighted) {
  /** What w holds besides the resisting forces. The ground's acceleration counts as a load. */
  public enum Weighted {
    /** Loads and damping. */
    ALL,
    /** Loads, as in Hibbitt and Karlsson's form (ANSR-III, Eq. 2.18). */
    LOADS,
    /** Nothing, as in the first form (ANSR-III, Eq. 2.15). */
    RESISTANCE
  }

  public static TimeRule newmark(double beta, double gamma) {
    return new TimeRule(beta, gamma, 0, Weighted.ALL);
  }

  /**
   * Returns the rule of Hilber, Hughes and Taylor (1977, cited from memory), which damps high modes
   * by an alpha from -1/3 to 0.
   */
  public static TimeRule hht(double alpha, Weighted weighted) {
    return new TimeRule((1 - alpha) * (1 - alpha) / 4, 0.5 - alpha, alpha, weighted);
  }
}
