package org.hingeworks.solver.convergence;

/** Decides when the iterations of a step end without equilibrium. */
@FunctionalInterface
public interface IterationLimit {
  /**
   * Is asked in every iteration, from iteration 0 on.
   *
   * @param limit the iterations that are allowed
   * @param excess how many tolerances the residual is
   */
  boolean isExhausted(int iteration, int limit, double excess);
}
