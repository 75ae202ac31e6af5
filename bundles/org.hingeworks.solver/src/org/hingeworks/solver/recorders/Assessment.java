package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Column;
import org.hingeworks.results.Columns;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.limits.Limit;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/** Judges each step of an analysis by the model's limits. */
public final class Assessment implements Stateful {
  private final UnitSystem units;

  private final List<LimitWatch> watches = new ArrayList<>();

  /** The limits that are about something which the analysis does not record. */
  private final List<String> unjudged = new ArrayList<>();

  /** Prepares the limits that are about the fields which the analysis records. */
  Assessment(Structure structure, List<Field> fields) {
    units = structure.model().units();
    for (PreparedModel.Study limit : structure.model().limits()) {
      ((Limit) limit.design())
          .demands(structure, fields)
          .ifPresentOrElse(
              demands -> watches.add(new LimitWatch(limit.name(), demands)),
              () -> unjudged.add(limit.name()));
    }
  }

  /** Refuses each limit that no analysis of this structure could judge. */
  public static void check(Structure structure, Problems problems) {
    if (structure.model().limits().isEmpty()) {
      return;
    }
    List<Field> fields = Recorders.assessable(structure);
    for (PreparedModel.Study limit : structure.model().limits()) {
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

  /** Returns the field of each limit's largest ratio of demand to capacity at a step. */
  Field field() {
    Columns columns = new Columns(units);
    watches.forEach(watch -> columns.add(Column.plain(watch.name)));
    return Schema.LIMITS.row(columns);
  }

  /** Gives each limit's ratio, from the values of each field at a step. */
  void observe(int step, double progress, double[][] values, double[] ratios) {
    for (int w = 0; w < watches.size(); w++) {
      ratios[w] = watches.get(w).observe(step, progress, values);
    }
  }

  /** Keeps the worst demands up to the last step, for judging at a target. */
  void remember(double progress) {
    watches.forEach(watch -> watch.remember(progress));
  }

  /** Returns the names of the limits that this analysis cannot judge. */
  List<String> unjudged() {
    return unjudged;
  }

  /**
   * Returns the tables of the limits, and adds a line about each limit.
   *
   * @param progress the column that counts the steps, unless the analysis has none
   * @param target the value of that column at which limits are judged too, if there is one
   */
  List<Table> finish(Optional<Column> progress, OptionalDouble target, List<String> findings) {
    Columns columns = Schema.LIMIT_STATES.columns(units);
    progress.ifPresent(
        own -> columns.add(Variable.FIRST_STEP).add(new Column("first_" + own.name(), own.unit())));
    target.ifPresent(any -> columns.add(Variable.RATIO_AT_TARGET));
    Table.Builder states = Schema.LIMIT_STATES.table(columns);
    Table.Builder members = Schema.MEMBER_RATIOS.table(units);
    Table.Builder demands = Schema.LIMIT_DEMANDS.table(units);
    for (LimitWatch watch : watches) {
      LimitWatch.Worst worst = watch.worst();
      Optional<LimitWatch.Worst> atTarget =
          target.isPresent() ? watch.worstUpTo(target.getAsDouble()) : Optional.empty();
      double[] row = {
        watch.ratio(worst.demand()),
        watch.firstStep(),
        watch.firstProgress(),
        atTarget.map(own -> watch.ratio(own.demand())).orElse(Double.NaN)
      };
      states.add(
          List.of(watch.name, watch.demands.places().get(worst.place()), watch.firstPlace()),
          Arrays.copyOf(row, columns.list().size()));
      findings.add("limit " + watch.name + ": " + watch.describe(worst) + first(watch, progress));
      addDemand(demands, watch, "end", worst);
      atTarget.ifPresent(own -> addDemand(demands, watch, "target", own));
      if (target.isPresent()) {
        findings.add(
            "limit "
                + watch.name
                + " at the target: "
                + atTarget.map(watch::describe).orElse("not judged, as the push ends before it"));
      }
      watch.byMember().forEach((member, ratio) -> members.add(List.of(member, watch.name), ratio));
    }
    return Stream.of(states.build(), members.build(), demands.build())
        .filter(table -> table.field().size() > 0)
        .toList();
  }

  private static String first(LimitWatch watch, Optional<Column> progress) {
    return progress
        .filter(any -> watch.wasExceeded())
        .map(
            own ->
                "; first exceeded in "
                    + watch.firstPlace()
                    + " at "
                    + AnalysisRecorder.describe(own, watch.firstProgress()))
        .orElse("");
  }

  private static void addDemand(
      Table.Builder table, LimitWatch watch, String upTo, LimitWatch.Worst worst) {
    Limit.Demands demands = watch.demands;
    table.add(
        List.of(watch.name, upTo, demands.places().get(worst.place()), demands.unit().symbol()),
        demands.unit().fromSi(Math.abs(worst.demand())),
        demands.unit().fromSi(demands.capacities().against(worst.demand())),
        watch.ratio(worst.demand()));
  }

  @Override
  public void transfer(StateStream stream) {
    watches.forEach(watch -> watch.transfer(stream));
  }
}
