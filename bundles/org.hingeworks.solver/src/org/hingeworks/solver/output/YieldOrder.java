package org.hingeworks.solver.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.text.Words;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.results.Table;

/** Notes the step at which each place first yields, and at which it becomes a hinge. */
final class YieldOrder {
  private static final List<String> EVENTS = List.of("", "first yield", "hinge");

  private final Field hinges;
  private final Column progress;
  private final int[] stages;
  private final Table.Builder table;
  private Optional<String> first = Optional.empty();

  YieldOrder(Field hinges, Column progress) {
    this.hinges = hinges;
    this.progress = progress;
    stages = new int[hinges.rows().size()];
    List<String> keys = new ArrayList<>(hinges.keyNames());
    keys.add("event");
    table = new Table.Builder("yield-order", keys, List.of(Column.plain("step"), progress));
  }

  private static int stage(double share) {
    return share >= Hinge.HINGE_SHARE ? 2 : share > 0 ? 1 : 0;
  }

  /** What has yielded before step 0 is no event. Within a step, the most yielded comes first. */
  void observe(int step, double position, double[] values) {
    List<Integer> changed = new ArrayList<>();
    for (int row = 0; row < stages.length; row++) {
      if (stage(values[HingeGauge.WIDTH * row]) > stages[row]) {
        changed.add(row);
      }
    }
    changed.sort(Comparator.comparingDouble(row -> -values[HingeGauge.WIDTH * row]));
    for (int row : changed) {
      while (stages[row] < stage(values[HingeGauge.WIDTH * row])) {
        stages[row]++;
        if (step > 0) {
          note(row, step, position);
        }
      }
    }
  }

  private void note(int row, int step, double position) {
    List<String> keys = new ArrayList<>(hinges.rows().get(row));
    keys.add(EVENTS.get(stages[row]));
    table.add(keys, step, position);
    if (first.isEmpty()) {
      String when = Recorder.describe(progress, position);
      first = Optional.of("first yield in " + keys.get(0) + " (" + keys.get(1) + ") at " + when);
    }
  }

  Table table() {
    return table.build();
  }

  String finding() {
    long yielded = Arrays.stream(stages).filter(stage -> stage > 0).count();
    int full = (int) Arrays.stream(stages).filter(stage -> stage > 1).count();
    return yielded == 0
        ? "nothing has yielded"
        : first.map(text -> text + "; ").orElse("")
            + yielded
            + " of "
            + stages.length
            + " places have yielded, with "
            + Words.count(full, "full hinge");
  }
}
