package org.hingeworks.solver.strategy;

/** Notices when the iterations of a step have stopped getting anywhere. */
final class Headway {
  private static final int PATIENCE = 10;

  private double best;
  private int idle;

  void start() {
    best = Double.POSITIVE_INFINITY;
    idle = -1;
  }

  /** Takes each residual. The first, which follows a guess, sets no mark. */
  boolean stalls(double excess) {
    if (idle >= 0 && excess < best / 2) {
      best = excess;
      idle = 0;
    } else {
      idle++;
    }
    return idle >= PATIENCE;
  }
}
