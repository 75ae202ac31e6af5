package org.hingeworks.solver.strategy;

/** Decides when the tangent is formed and factored anew. */
final class Renewal {
  /** An iteration that leaves this share of the unbalance makes no headway. */
  private static final double STALLED = 0.999;

  private final Strategy strategy;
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

  Renewal(Strategy strategy, LoadingPath path, Tangent tangent) {
    this.strategy = strategy;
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
    boolean automatic = strategy.stiffness == Strategy.Stiffness.AUTOMATIC;
    return stale
        || !path.keepsMatrix()
        || path.isDynamic() && (automatic ? wasted > cost : isDue());
  }

  /** Static steps form it at their end, where it also shows whether the state is stable. */
  boolean atEnd() {
    return strategy.stiffness == Strategy.Stiffness.AUTOMATIC
        || strategy.stiffness == Strategy.Stiffness.NEWTON
        || isDue();
  }

  private boolean isDue() {
    return strategy.stiffness != Strategy.Stiffness.CONSTANT && steps >= strategy.keep;
  }

  /** Takes how many tolerances the residual is. */
  boolean inIteration(double excess) {
    iterations++;
    if (strategy.every > 0) {
      // A frozen tangent that is too soft where something unloads lets the iteration circle.
      thawed |= iterations > strategy.every && excess > STALLED * lastExcess;
      lastExcess = excess;
      return iterations >= strategy.every
          && (strategy.freeze == 1 || excess > strategy.freeze || thawed);
    }
    return strategy.stiffness == Strategy.Stiffness.AUTOMATIC
        && iterations > (path.isDynamic() ? Accelerator.DEPTH : 3);
  }
}
