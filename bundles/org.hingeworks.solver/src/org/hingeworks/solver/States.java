package org.hingeworks.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hingeworks.prepare.PreparedModel.AnalysisCase;
import org.hingeworks.results.Progress;
import org.hingeworks.solver.structure.Snapshot;

/**
 * The states from which analyses start: in memory while one still needs them, and in the run
 * folder.
 */
final class States {
  private final Optional<Progress> earlier;
  private final List<AnalysisCase> waiting;
  private final Map<String, Snapshot> held = new HashMap<>();

  /** Starts from the unloaded state, and from what an earlier try has left if the run resumes. */
  States(Optional<Progress> earlier, List<AnalysisCase> analyses, Snapshot unloaded) {
    this.earlier = earlier;
    waiting = new ArrayList<>(analyses);
    held.put(key("", AnalysisCase.AT_END), unloaded);
  }

  private static String key(String analysis, int step) {
    return analysis + " " + step;
  }

  private static String startKey(AnalysisCase analysis) {
    return key(analysis.after().orElse(""), analysis.afterStep());
  }

  /** Returns the steps of an analysis from which others start. */
  Set<Integer> wantedOf(String analysis) {
    return waiting.stream()
        .filter(other -> other.after().orElse("").equals(analysis))
        .map(AnalysisCase::afterStep)
        .collect(Collectors.toSet());
  }

  /** Returns the state from which an analysis starts, if that was reached. */
  Optional<Snapshot> startOf(AnalysisCase analysis) {
    Optional<Snapshot> start = Optional.ofNullable(held.get(startKey(analysis)));
    return start.isPresent() ? start : saved(analysis.after().orElse(""), analysis.afterStep());
  }

  Optional<Snapshot> saved(String analysis, int step) {
    return earlier.flatMap(progress -> progress.state(analysis, step)).map(Snapshot::new);
  }

  /** Lets go of what only this analysis needed. */
  void begun(AnalysisCase analysis) {
    waiting.remove(analysis);
    held.keySet().retainAll(waiting.stream().map(States::startKey).toList());
  }

  void hold(String analysis, int step, Snapshot state) {
    if (wantedOf(analysis).contains(step)) {
      held.put(key(analysis, step), state);
    }
  }
}
