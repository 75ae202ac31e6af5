package org.hingeworks.solver.algorithm;

import org.hingeworks.solver.integrator.LoadingPath;
import org.hingeworks.solver.linear.Tangent;

/** Decides when the tangent is formed and factored anew. */
final class TangentUpdate {
  /** An iteration that leaves this share of the unbalance has stalled. */
  private static final double STALLED = 0.999;

  private final Algorithm algorithm;
  private final LoadingPath path;
  private final double cost;
  private boolean stale = true;
  private int iterations;
  private int steps;

  /** Iterations that old factors have cost, beyond the fewest that a step took with them. */
  private double wasted;

  private int fewest;
  private double lastExcess;

  /** Whether frozen factors have failed in this step, so that they are not frozen again. */
  private boolean thawed;

  TangentUpdate(Algorithm algorithm, LoadingPath path, Tangent tangent) {
    this.algorithm = algorithm;
    this.path = path;
    cost = tangent.costInIterations();
  }

  boolean isStale() {
    return stale;
  }

  void expire() {
    stale = true;
  }

  void renewed() {
    stale = false;
    iterations = 0;
    steps = 0;
    wasted = 0;
    fewest = Integer.MAX_VALUE;
  }

  void converged(int taken) {
    fewest = Math.min(fewest, taken);
    wasted += taken - fewest;
    steps++;
  }

  boolean atStart() {
    iterations = 0;
    thawed = false;
    boolean automatic = algorithm.isAutomatic();
    return stale
        || !path.keepsMatrix()
        || path.isDynamic() && (automatic ? wasted > cost : isDue());
  }

  /**
   * Returns whether a static step forms the tangent at its end, which also shows whether the state
   * is stable.
   */
  boolean atEnd() {
    return algorithm.isAutomatic()
        || algorithm.stiffness() == Algorithm.Stiffness.NEWTON
        || isDue();
  }

  private boolean isDue() {
    return algorithm.stiffness() != Algorithm.Stiffness.CONSTANT && steps >= algorithm.keep();
  }

  /** Returns whether an iteration forms the tangent, for a residual of so many tolerances. */
  boolean inIteration(double excess) {
    iterations++;
    if (algorithm.every() > 0) {
      // A frozen tangent that is too soft where something unloads lets the iteration circle.
      thawed |= iterations > algorithm.every() && excess > STALLED * lastExcess;
      lastExcess = excess;
      return iterations >= algorithm.every()
          && (algorithm.freeze() == 1 || excess > algorithm.freeze() || thawed);
    }
    return algorithm.isAutomatic() && iterations > (path.isDynamic() ? Accelerator.DEPTH : 3);
  }
}
