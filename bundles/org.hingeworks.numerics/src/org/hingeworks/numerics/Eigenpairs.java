package org.hingeworks.numerics;

import java.util.Optional;

/**
 * The eigenpairs of K x = lambda M x nearest to zero, by subspace iteration (Bathe, Finite Element
 * Procedures, section 11.6). M may be singular, K indefinite, and roots repeated.
 *
 * @param values ascending; fewer than asked for if M has a lower rank, and more where the last one
 *     is repeated
 * @param vectors scaled so that x M x = 1
 */
public record Eigenpairs(double[] values, double[][] vectors) {
  /** Roots closer than this, relatively, count as repeated. */
  public static final double REPEATED = 1e-7;

  private static final double TOLERANCE = 1e-8;
  private static final int MOST_ITERATIONS = 500;

  /** A linear map. */
  @FunctionalInterface
  public interface Operator {
    void apply(double[] input, double[] output);
  }

  /**
   * Returns the pairs, or nothing if the iteration does not converge.
   *
   * @param flexibility applies the inverse of K
   * @param mass applies M
   */
  public static Optional<Eigenpairs> lowest(
      int wanted, int size, Operator flexibility, Operator mass) {
    Subspace subspace = new Subspace(size, Math.max(2 * wanted, wanted + 10), flexibility, mass);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      subspace.iterate();
      int count = subspace.countWithRepeats(wanted);
      if (subspace.hasConverged(count, TOLERANCE)) {
        return Optional.of(subspace.pairs(count));
      }
    }
    return Optional.empty();
  }
}
