package org.hingeworks.solver;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Digest;
import org.hingeworks.results.Outcome;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Snapshot;
import org.hingeworks.solver.structure.Structure;

/** Runs an analysis again and again from one state, in memory. */
public final class Repeats {
  private final Structure structure;
  private final Tangent tangent;
  private final Monitor monitor;

  /**
   * A state to start from, which the jobs of one model may share.
   *
   * @param obstacle the earlier analysis that did not get there, if there is no state
   */
  public record Origin(
      Optional<Snapshot> state, Optional<Outcome> obstacle, Map<Integer, Optional<Modes>> modes) {}

  Repeats(Structure structure, Tangent tangent, Monitor monitor) {
    this.structure = structure;
    this.tangent = tangent;
    this.monitor = monitor;
  }

  /**
   * Runs all but the last of a chain on the unloaded structure, and returns where the last starts.
   */
  public Origin origin(List<PreparedModel.AnalysisCase> chain) {
    States states = new States(Optional.empty(), chain, Snapshot.of(structure));
    Optional<Outcome> last = Optional.empty();
    for (PreparedModel.AnalysisCase analysis : chain.subList(0, chain.size() - 1)) {
      Optional<Snapshot> start = states.startOf(analysis);
      if (start.isPresent()) {
        start.get().restore(structure);
        last = Optional.of(execute(analysis, states, new Digest(), new HashMap<>()));
        if (last.get().status() == Outcome.Status.COMPLETED) {
          states.hold(analysis.name(), PreparedModel.AnalysisCase.AT_END, Snapshot.of(structure));
        }
      }
    }
    Optional<Snapshot> state = states.startOf(chain.get(chain.size() - 1));
    return new Origin(
        state, state.isPresent() ? Optional.empty() : last, new ConcurrentHashMap<>());
  }

  /** Returns the first period at an origin, or NaN if it has none. */
  public double period(Origin origin) {
    origin.state().ifPresent(state -> state.restore(structure));
    return origin
        .state()
        .flatMap(
            state ->
                origin
                    .modes()
                    .computeIfAbsent(
                        Modes.USUAL, count -> Modes.of(structure, tangent, count, false)))
        .filter(modes -> modes.count() > 0)
        .map(modes -> 2 * Math.PI / modes.circularFrequency(0))
        .orElse(Double.NaN);
  }

  public Outcome run(Origin origin, PreparedModel.AnalysisCase analysis, Digest results) {
    Snapshot state = origin.state().orElseThrow();
    state.restore(structure);
    return execute(
        analysis, new States(Optional.empty(), List.of(), state), results, origin.modes());
  }

  /** Runs an analysis from where the last one has ended. */
  public Outcome goOn(PreparedModel.AnalysisCase analysis, Digest results) {
    return run(
        new Origin(Optional.of(Snapshot.of(structure)), Optional.empty(), new HashMap<>()),
        analysis,
        results);
  }

  private Outcome execute(
      PreparedModel.AnalysisCase analysis,
      States states,
      Digest results,
      Map<Integer, Optional<Modes>> modes) {
    return new AnalysisRun(
            analysis,
            structure,
            tangent,
            results,
            monitor,
            new Checkpoints(analysis.name(), results, states, -1))
        .execute(modes);
  }

  /** Throws an input error for an analysis that does not fit the structure. */
  public void check(PreparedModel.AnalysisCase analysis) {
    ((Analysis) analysis.design()).check(structure);
  }
}
