package org.hingeworks.solver.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.results.Table;
import org.hingeworks.solver.limits.Limit;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/** Judges each step of an analysis by the model's limits. */
public final class Assessment implements Stateful {
  /**
   * The field with a column for each limit: its largest ratio of demand to capacity at the step.
   */
  public static final String FIELD = "limits";

  private static final double ROUNDING = 1e-10;

  /**
   * One limit: the largest ratio of each place, and the step, progress and place of its first pass.
   */
  private record Watch(String name, Limit.Demands demands, double[] peaks, double[] first) {}

  private final List<Watch> watches = new ArrayList<>();

  /** Takes what the analysis records. */
  Assessment(Structure structure, List<Field> fields) {
    for (FlatModel.Study limit : structure.model().limits()) {
      ((Limit) limit.design())
          .demands(structure, fields)
          .ifPresent(
              demands ->
                  watches.add(
                      new Watch(
                          limit.name(),
                          demands,
                          new double[demands.places().size()],
                          new double[] {Double.NaN, Double.NaN, 0})));
    }
  }

  /** Refuses each limit that no analysis of this structure could judge. */
  public static void check(Structure structure, Problems problems) {
    if (structure.model().limits().isEmpty()) {
      return;
    }
    List<Field> fields = Gauges.assessable(structure);
    for (FlatModel.Study limit : structure.model().limits()) {
      try {
        if (((Limit) limit.design()).demands(structure, fields).isEmpty()) {
          throw new InputException(
              limit.source(),
              "the model has no such results. It has "
                  + Words.either(
                      fields.stream()
                          .filter(field -> field.size() > 0)
                          .map(field -> field.name().replace('-', '_'))
                          .toList())
                  + ".");
        }
      } catch (InputException e) {
        problems.add(e.about("Limit " + limit.name()));
      }
    }
  }

  Field field() {
    return Gauge.row(FIELD, watches.stream().map(watch -> Column.plain(watch.name())).toList());
  }

  /** Takes the values of each field, and gives each limit's ratio. */
  void observe(int step, double progress, double[][] values, double[] ratios) {
    for (int w = 0; w < watches.size(); w++) {
      Watch watch = watches.get(w);
      int worst = 0;
      ratios[w] = 0;
      for (int place = 0; place < watch.peaks().length; place++) {
        double found = watch.demands().ratios().at(place, values);
        double ratio = found < ROUNDING ? 0 : found;
        watch.peaks()[place] = Math.max(watch.peaks()[place], ratio);
        worst = ratio > ratios[w] ? place : worst;
        ratios[w] = Math.max(ratios[w], ratio);
      }
      if (ratios[w] > 1 && Double.isNaN(watch.first()[0])) {
        Vectors.copy(new double[] {step, progress, worst}, watch.first());
      }
    }
  }

  /** Returns its tables, and adds a line about each limit. */
  List<Table> finish(Column progress, List<String> findings) {
    Table.Builder states =
        new Table.Builder(
            "limit-states",
            List.of("limit", "worst_place", "first_place"),
            List.of(
                Column.plain("ratio"),
                Column.plain("first_step"),
                new Column("first_" + progress.name(), progress.unit())));
    Table.Builder members =
        new Table.Builder(
            "member-ratios", List.of("member", "limit"), List.of(Column.plain("ratio")));
    for (Watch watch : watches) {
      int worst = Vectors.largest(watch.peaks());
      List<String> places = watch.demands().places();
      boolean passed = !Double.isNaN(watch.first()[0]);
      String first = passed ? places.get((int) watch.first()[2]) : "";
      states.add(
          List.of(watch.name(), places.get(worst), first),
          watch.peaks()[worst],
          watch.first()[0],
          watch.first()[1]);
      findings.add(
          "limit "
              + watch.name()
              + ": ratio "
              + Numbers.rounded(watch.peaks()[worst], 3)
              + " in "
              + places.get(worst)
              + (passed
                  ? "; first exceeded in "
                      + first
                      + " at "
                      + Recorder.describe(progress, watch.first()[1])
                  : ""));
      Map<String, Double> byOwner = new LinkedHashMap<>();
      for (int place = 0; place < places.size() && watch.demands().ofMembers(); place++) {
        byOwner.merge(watch.demands().owners().get(place), watch.peaks()[place], Math::max);
      }
      byOwner.forEach((member, ratio) -> members.add(List.of(member, watch.name()), ratio));
    }
    return Stream.of(states.build(), members.build())
        .filter(table -> table.field().size() > 0)
        .toList();
  }

  @Override
  public void transfer(StateStream stream) {
    for (Watch watch : watches) {
      stream.transfer(watch.peaks());
      stream.transfer(watch.first());
    }
  }
}
