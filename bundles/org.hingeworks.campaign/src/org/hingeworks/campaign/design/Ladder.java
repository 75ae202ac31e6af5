package org.hingeworks.campaign.design;

import java.util.List;
import java.util.OptionalDouble;
import org.hingeworks.campaign.store.Case;

/** Chooses the levels of cases that follow one another. It depends on nothing but their results. */
public interface Ladder {
  /** Returns the level after those that were tried, unless there is no more to do. */
  OptionalDouble next(List<Case> tried);

  /** Returns how many cases it takes at most. */
  int runs();

  /** One case. */
  record Rung(double level) implements Ladder {
    @Override
    public OptionalDouble next(List<Case> tried) {
      return tried.isEmpty() ? OptionalDouble.of(level) : OptionalDouble.empty();
    }

    @Override
    public int runs() {
      return 1;
    }
  }
}
