package org.hingeworks.solver;

import java.util.Set;
import org.hingeworks.results.Sink;
import org.hingeworks.solver.structure.Snapshot;
import org.hingeworks.solver.structure.Stateful;

/**
 * Saves the state of one analysis as it runs. The unbroken run also goes on from what it has just
 * saved, with new factors, and so a resumed run repeats it digit for digit.
 */
final class Checkpoints {
  private final String analysis;
  private final Sink writer;
  private final States states;
  private final Set<Integer> wanted;
  private final int resumedStep;

  /**
   * Makes the checkpoints of an analysis that resumes from a step, or starts anew if that is -1.
   */
  Checkpoints(String analysis, Sink writer, States states, int resumedStep) {
    this.analysis = analysis;
    this.writer = writer;
    this.states = states;
    this.resumedStep = resumedStep;
    wanted = states.wantedOf(analysis);
  }

  /** Restores the state to go on from. Returns false if there is none. */
  boolean resume(Stateful all) {
    if (resumedStep >= 0) {
      states.saved(analysis, resumedStep).orElseThrow().restore(all);
    }
    return resumedStep >= 0;
  }

  /**
   * Saves the whole state after a step, if that is due. The state starts with the structure's.
   *
   * @param asked whether the model names the interval, so that all checkpoints are kept
   */
  void afterStep(int step, int interval, boolean asked, Stateful all) {
    boolean due = step % interval == 0;
    if (!due && !wanted.contains(step)) {
      return;
    }
    Snapshot state = Snapshot.of(all);
    state.restore(all);
    states.hold(analysis, step, state);
    if (due) {
      writer.checkpoint(analysis, step, state.values(), asked || wanted.contains(step));
    } else {
      writer.state(analysis, step, state.values());
    }
  }
}
