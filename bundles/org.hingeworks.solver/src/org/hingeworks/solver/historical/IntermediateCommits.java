package org.hingeworks.solver.historical;

import java.util.Optional;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.solver.algorithm.Equilibrium;
import org.hingeworks.solver.algorithm.IterationListener;
import org.hingeworks.solver.structure.Snapshot;
import org.hingeworks.solver.structure.Structure;

/**
 * ANSR's path-dependent state determination: the elements commit their states within a step, every
 * so many iterations. A step that is dropped takes those commits back.
 */
public final class IntermediateCommits implements IterationListener {
  public static final Parameter<Integer> PARAMETER =
      Parameter.count(
              "state", "Commit the state after this many iterations; by default at the step's end")
          .positive()
          .optional();

  private final Equilibrium equilibrium;
  private final Structure structure;
  private final int interval;
  private Optional<Snapshot> start = Optional.empty();

  public IntermediateCommits(Equilibrium equilibrium, int interval) {
    this.equilibrium = equilibrium;
    this.interval = interval;
    structure = equilibrium.structure();
  }

  @Override
  public void beginStep() {
    start = Optional.of(Snapshot.of(structure));
    equilibrium.expire();
  }

  @Override
  public void beforeCorrection(int iteration) {
    if ((iteration + 1) % interval == 0) {
      structure.commit();
    }
  }

  @Override
  public void endStep(boolean commits) {
    if (!commits) {
      start.ifPresent(snapshot -> snapshot.restore(structure));
    }
    start = Optional.empty();
  }
}
