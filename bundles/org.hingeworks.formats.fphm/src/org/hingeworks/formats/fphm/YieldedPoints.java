package org.hingeworks.formats.fphm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hingeworks.results.RunReader;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;

/** When each section, connection and brace first counts as yielded in a deck's output files. */
final class YieldedPoints {
  /** The manual gives no rule. With this share of the area, its printed portal flags the same. */
  private static final double SHARE = 1 / 3.0;

  /** A place by its row among the hinges, and the step from which it has yielded. */
  record Event(int step, List<String> keys) {}

  private final RunReader.Stored hinges;
  private final List<Event> events = new ArrayList<>();

  private YieldedPoints(RunReader.Stored hinges) {
    this.hinges = hinges;
  }

  /** Returns the events of an analysis in their order. What yielded before it has step 0. */
  static List<Event> of(RunReader run, String analysis) {
    return run.find(analysis, Schema.HINGES.id())
        .map(
            hinges -> {
              YieldedPoints points = new YieldedPoints(hinges);
              int last = run.lastStep(analysis);
              points.search(-1, new BitSet(), last, points.at(last));
              return points.events;
            })
        .orElse(List.of());
  }

  private BitSet at(int step) {
    double[] values = hinges.at(step);
    int width = hinges.field().columns().size();
    int column = hinges.field().indexOf(Variable.YIELDED_SHARE.id());
    BitSet yielded = new BitSet();
    for (int row = 0; row * width < values.length; row++) {
      yielded.set(row, values[row * width + column] >= SHARE);
    }
    return yielded;
  }

  /** Shares only grow, so halving finds each change without reading every step. */
  private void search(int from, BitSet before, int to, BitSet after) {
    if (to - from == 1) {
      after.stream()
          .filter(row -> !before.get(row))
          .forEach(row -> events.add(new Event(to, hinges.field().rows().get(row))));
    } else if (!before.equals(after)) {
      int middle = (from + to) >> 1;
      BitSet between = at(middle);
      search(from, before, middle, between);
      search(middle, between, to, after);
    }
  }
}
