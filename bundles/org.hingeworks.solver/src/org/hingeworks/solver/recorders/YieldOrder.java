package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.solver.structure.Stateful;

/** Notes the step at which each place first yields, and at which it becomes a hinge. */
final class YieldOrder implements Stateful {
  private static final List<String> EVENTS = List.of("", "first yield", "hinge");
  private static final int WIDTH = 4;

  private final Field hinges;
  private final Column progress;
  private final UnitSystem units;

  /** The members that yield over an area, and so form no hinges. */
  private final Set<String> panels;

  private final double[] stages;

  /** For each event: its place, its stage, its step, and how far the analysis had come. */
  private final double[] events;

  private int count;

  YieldOrder(Field hinges, Column progress, PreparedModel model) {
    panels =
        model.members().stream()
            .filter(member -> !member.corners().isEmpty())
            .map(PreparedModel.Member::name)
            .collect(Collectors.toSet());
    this.hinges = hinges;
    units = model.units();
    this.progress = progress;
    stages = new double[hinges.rows().size()];
    events = new double[2 * WIDTH * stages.length];
  }

  private static int stage(double share) {
    return share >= Hinge.HINGE_SHARE ? 2 : share > 0 ? 1 : 0;
  }

  /** What has yielded before step 0 is no event. Within a step, the most yielded comes first. */
  void observe(int step, double position, double[] values) {
    List<Integer> changed = new ArrayList<>();
    for (int row = 0; row < stages.length; row++) {
      if (stage(values[HingeRecorder.WIDTH * row]) > stages[row]) {
        changed.add(row);
      }
    }
    changed.sort(Comparator.comparingDouble(row -> -values[HingeRecorder.WIDTH * row]));
    for (int row : changed) {
      while (stages[row] < stage(values[HingeRecorder.WIDTH * row])) {
        stages[row]++;
        if (step > 0) {
          Vectors.copy(new double[] {row, stages[row], step, position}, events, WIDTH * count++);
        }
      }
    }
  }

  boolean hasYielded() {
    return Arrays.stream(stages).anyMatch(stage -> stage > 0);
  }

  Table table() {
    Table.Builder table = Schema.YIELD_ORDER.table(Schema.YIELD_ORDER.columns(units).add(progress));
    DoubleStream.Builder distances = DoubleStream.builder();
    for (int at = 0; at < WIDTH * count; at += WIDTH) {
      List<String> keys = new ArrayList<>(hinges.rows().get((int) events[at]));
      int stage = (int) events[at + 1];
      keys.add(stage == 2 && panels.contains(keys.get(0)) ? "full yield" : EVENTS.get(stage));
      table.add(keys, events[at + 2], events[at + 3]);
      distances.add(hinges.distances()[(int) events[at]]);
    }
    Table built = table.build();
    return new Table(built.field().at(distances.build().toArray()), built.values());
  }

  String finding() {
    StringJoiner parts = new StringJoiner("; ").setEmptyValue("nothing has yielded");
    if (count > 0) {
      List<String> keys = hinges.rows().get((int) events[0]);
      String when = AnalysisRecorder.describe(progress, events[3]);
      parts.add("first yield in " + keys.get(0) + " (" + keys.get(1) + ") at " + when);
    }
    if (reached(false, 1) > 0) {
      String full = Words.count(reached(false, 2), "full hinge");
      parts.add(
          reached(false, 1) + " of " + reached(false, 0) + " places have yielded, with " + full);
    }
    if (reached(true, 1) > 0) {
      parts.add(reached(true, 1) + " of " + reached(true, 0) + " solids and panels have yielded");
    }
    return parts.toString();
  }

  /** Counts the places of panels, or of the other members, that have come to a stage. */
  private int reached(boolean ofPanels, int stage) {
    return (int)
        IntStream.range(0, stages.length)
            .filter(row -> stages[row] >= stage)
            .filter(row -> panels.contains(hinges.rows().get(row).get(0)) == ofPanels)
            .count();
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(stages);
    stream.transfer(events);
    count = (int) stream.transfer(count);
  }
}
