package org.hingeworks.solver.convergence;

/** Ends the iterations at their limit, or sooner once the residual has stopped halving. */
public final class StagnationTest implements IterationLimit {
  private static final int PATIENCE = 10;

  private double best;
  private int idle;

  @Override
  public boolean isExhausted(int iteration, int limit, double excess) {
    // The first residual follows a guess, and sets no mark.
    boolean gains = iteration == 0 || excess < best / 2;
    best = iteration == 0 ? Double.POSITIVE_INFINITY : gains ? excess : best;
    idle = gains ? 0 : idle + 1;
    return iteration >= limit || idle >= PATIENCE;
  }
}
