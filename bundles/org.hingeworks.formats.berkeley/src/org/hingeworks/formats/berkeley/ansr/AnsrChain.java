package org.hingeworks.formats.berkeley.ansr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.formats.berkeley.cards.Card;
import org.hingeworks.formats.berkeley.cards.Sketch;
import org.hingeworks.model.frame.AnalysisDefinition;
import org.hingeworks.model.frame.LoadDefinition;

/** The order of an ANSR deck's analyses, and the numbered states that it saves for a restart. */
final class AnsrChain {
  private static final int MOST_SAVED = 100_000;

  /** The end of an analysis, or one of its steps if that is above 0. */
  private record State(Optional<String> analysis, int step, boolean moving) {}

  private final Sketch sketch;
  private final List<State> saved = new ArrayList<>();
  private State state = new State(Optional.empty(), 0, false);

  /** Whether states have been saved at times that only the original's own steps would show. */
  private boolean lostCount;

  /** Starts a chain of analyses with the initial forces, which come on first. */
  AnsrChain(Sketch sketch, LoadDefinition initial, Card card) {
    this.sketch = sketch;
    if (!initial.getBody().isEmpty()) {
      String name = sketch.add(initial, card.location()).getName();
      Sketch.words(
          sketch.analysis(name, "static", Optional.empty(), card.location()), "apply", name);
      state = new State(Optional.of(name), 0, false);
    }
    save();
  }

  boolean isMoving() {
    return state.moving;
  }

  AnalysisDefinition add(String name, String kind, Card card) {
    AnalysisDefinition analysis =
        sketch.analysis(name + sketch.count("analysis"), kind, state.analysis, card.location());
    if (state.step > 0) {
      analysis.setStep(Sketch.number(state.step));
    }
    state = new State(Optional.of(analysis.getName()), 0, kind.equals("history"));
    return analysis;
  }

  /** Saves the end of the last analysis. */
  void save() {
    if (!lostCount) {
      saved.add(state);
    }
  }

  /** Saves the last analysis at every so many of its steps, or never if that is 0. */
  void saveEvery(long interval, long steps) {
    for (long step = interval; interval > 0 && step <= steps && !lostCount; step += interval) {
      saved.add(new State(state.analysis, step == steps ? 0 : (int) step, true));
      lostCount = saved.size() == MOST_SAVED;
    }
  }

  void loseCount() {
    lostCount = true;
  }

  void restart(Card card) {
    int number = card.count(6, 10);
    if (number >= saved.size()) {
      throw card.refuse(
          lostCount
              ? "the states after number "
                  + (saved.size() - 1)
                  + " depend on the original's variable steps. Write 'after' in the imported model."
              : "the runs above save states up to number "
                  + (saved.size() - 1)
                  + ". Check it, or put the runs between at the end of the first deck.");
    }
    state = saved.get(number);
  }
}
