package org.hingeworks.scenes.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.results.Column;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.api.Results;
import org.hingeworks.scenes.draw.Selectable;
import org.hingeworks.scenes.runs.Quantity;
import org.hingeworks.scenes.runs.RunResults;

/** One result against another. */
public record Curve(Quantity x, Quantity y) {
  private static final String FORCES = Schema.MEMBER_FORCES.id();
  private static final String LIMITS = Schema.LIMIT_STATES.id();
  private static final String BILINEAR = Schema.BILINEAR.id();

  /** Returns the curve that an engineer looks at first: a capacity curve, or a history. */
  public static Optional<Curve> usual(RunResults results) {
    if (results.lastStep() < 0) {
      return ofTable(results);
    }
    List<Column> columns =
        results.columns(Quantity.CURVE).stream()
            .map(name -> new Column(name, results.unit(Quantity.CURVE, name)))
            .toList();
    int y =
        usualColumn(columns, c -> peak(results.history(Quantity.CURVE, 0, columns.get(c).name())));
    return Optional.of(
        new Curve(
            Quantity.ofCurve(columns.get(0).name()), Quantity.ofCurve(columns.get(y).name())));
  }

  /**
   * Against time goes the largest motion, against a motion its load, and else the largest force.
   */
  static int usualColumn(List<Column> columns, IntToDoubleFunction peak) {
    Unit progress = columns.get(0).unit();
    boolean timed = progress.dimension().equals(Dimension.TIME);
    List<Dimension> wanted =
        timed ? List.of(Dimension.LENGTH) : List.of(Dimension.FORCE, Dimension.MOMENT);
    List<Integer> fitting =
        IntStream.range(1, columns.size())
            .filter(c -> wanted.contains(columns.get(c).unit().dimension()))
            .boxed()
            .toList();
    Optional<Integer> chosen =
        timed || progress.symbol().isEmpty()
            ? fitting.stream().max(Comparator.comparingDouble(peak::applyAsDouble))
            : fitting.stream().findFirst();
    return chosen.orElse(Math.min(1, columns.size() - 1));
  }

  /** Without steps, the list of modes shows their masses, or else its first two columns. */
  private static Optional<Curve> ofTable(RunResults results) {
    return results.fields().stream()
        .filter(
            table ->
                results.keyNames(table).equals(List.of("mode"))
                    && results.columns(table).size() > 1)
        .findFirst()
        .map(
            table -> {
              List<String> columns = results.columns(table);
              String y =
                  columns.stream()
                      .filter(column -> column.startsWith("mass_share"))
                      .max(
                          Comparator.comparingDouble(
                              column -> peak(results.values(table, column, 0))))
                      .orElse(columns.get(1));
              return new Curve(
                  new Quantity(table, List.of(), columns.get(0)),
                  new Quantity(table, List.of(), y));
            });
  }

  static double peak(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).map(Math::abs).max().orElse(0);
  }

  /** Returns the base shear against the roof's motion, in the direction in which that is larger. */
  public static Optional<Curve> ofBase(RunResults results) {
    return Stream.of("x", "y")
        .map(
            axis ->
                new Curve(
                    Quantity.ofCurve(Variable.ROOF.along(axis)),
                    Quantity.ofCurve(Variable.BASE_SHEAR.along(axis))))
        .filter(curve -> curve.isIn(results))
        .max(Comparator.comparingDouble(curve -> peak(curve.x.values(results))));
  }

  /** Returns a node's largest motion along the analysis, or the loop of a member's worst hinge. */
  public static Optional<Curve> of(Selectable item, RunResults results) {
    if (results.lastStep() < 0) {
      return Optional.empty();
    }
    Quantity progress = Quantity.ofCurve(results.columns(Quantity.CURVE).get(0));
    if (!item.sort().equals("member")) {
      return largest(
              results,
              item,
              item.sort().equals("node") ? Schema.DISPLACEMENTS.id() : Schema.STOREYS.id(),
              Variable.TRANSLATION,
              Variable.DRIFT)
          .map(y -> new Curve(progress, y));
    }
    Optional<Curve> loop =
        largest(results, item, Schema.HINGES.id(), Variable.PLASTIC_ROTATION)
            .or(() -> largest(results, item, Schema.HINGES.id(), Variable.PLASTIC_ELONGATION))
            .map(
                x -> {
                  String force =
                      x.column().endsWith("elongation")
                          ? "N"
                          : "M" + x.column().charAt(x.column().length() - 1);
                  return new Curve(
                      x,
                      new Quantity(
                          FORCES, List.of(x.row().get(0), x.row().get(2), x.row().get(3)), force));
                });
    return loop.filter(curve -> curve.isIn(results))
        .or(
            () ->
                largest(results, item, FORCES, Variable.BENDING_MOMENT)
                    .or(() -> largest(results, item, FORCES, Variable.AXIAL_FORCE))
                    .map(y -> new Curve(progress, y)));
  }

  /** Returns the item's quantity that gets farthest from zero, among the columns that match. */
  private static Optional<Quantity> largest(
      RunResults results, Selectable item, String field, Variable... variables) {
    List<String> columns = Variable.namesOf(variables);
    String envelope = Schema.envelopeOf(field);
    Optional<Quantity> best = Optional.empty();
    double most = 1e-9;
    for (String column : results.has(envelope) ? results.columns(field) : List.<String>of()) {
      double[] low = results.values(envelope, Schema.extremesOf(column).get(0), 0);
      double[] high = results.values(envelope, Schema.extremesOf(column).get(1), 0);
      for (int row = 0; row < low.length && columns.contains(column); row++) {
        List<String> keys = results.rows(field).get(row);
        if (keys.get(0).equals(item.name()) && Math.max(-low[row], high[row]) > most) {
          most = Math.max(-low[row], high[row]);
          best = Optional.of(new Quantity(field, keys, column));
        }
      }
    }
    return best;
  }

  /** Returns whether both results are there, and have a value for the same steps or rows. */
  public boolean isIn(Results results) {
    return x.isIn(results)
        && y.isIn(results)
        && (x.field().equals(y.field())
            || results.hasSteps(x.field()) && results.hasSteps(y.field()));
  }

  /**
   * Returns a point where each limit is first passed, and the bilinear form of a capacity curve.
   */
  private List<Chart.Series> marks(RunResults results, Chart.Series curve) {
    List<Chart.Series> marks = new ArrayList<>();
    double[] steps =
        results.has(LIMITS) ? results.values(LIMITS, Variable.FIRST_STEP.id(), 0) : new double[0];
    for (int row = 0; row < steps.length; row++) {
      if (steps[row] < curve.x().length) {
        int step = (int) steps[row];
        marks.add(
            new Chart.Series(
                results.rows(LIMITS).get(row).get(0) + " exceeded",
                new double[] {curve.x()[step]},
                new double[] {curve.y()[step]},
                -1,
                Chart.Style.POINTS));
      }
    }
    if (results.has(BILINEAR)
        && x.equals(Quantity.ofCurve(Variable.DISPLACEMENT.id()))
        && y.equals(Quantity.ofCurve(Variable.LOAD.id()))) {
      ToDoubleFunction<String> place =
          column ->
              curve.x()[0]
                  + Math.signum(curve.x()[1] - curve.x()[0])
                      * results.values(BILINEAR, column, 0)[0];
      double load =
          Math.copySign(results.values(BILINEAR, Variable.YIELD_LOAD.id(), 0)[0], curve.y()[1]);
      marks.add(
          new Chart.Series(
              BILINEAR,
              new double[] {
                curve.x()[0],
                place.applyAsDouble(Variable.YIELD_DISPLACEMENT.id()),
                place.applyAsDouble(Variable.ULTIMATE_DISPLACEMENT.id())
              },
              new double[] {0, load, load},
              -1));
      if (results.columns(BILINEAR).contains(Variable.TARGET_DISPLACEMENT.id())) {
        marks.add(
            new Chart.Series(
                "target",
                new double[] {place.applyAsDouble(Variable.TARGET_DISPLACEMENT.id())},
                new double[] {load},
                -1,
                Chart.Style.POINTS));
      }
    }
    return marks;
  }

  /** Draws the first analysis with its step marked, and those others that have the same results. */
  public Chart chart(List<RunResults> all, int step) {
    RunResults first = all.get(0);
    Chart.Axis across = new Chart.Axis(x.name(), first.unit(x.field(), x.column()));
    Chart.Axis up = new Chart.Axis(y.name(), first.unit(y.field(), y.column()));
    List<Chart.Series> series = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    for (RunResults each : all) {
      if (isIn(each)
          && each.unit(x.field(), x.column()).dimension().equals(across.unit().dimension())
          && each.unit(y.field(), y.column()).dimension().equals(up.unit().dimension())) {
        series.add(
            new Chart.Series(
                each.label(),
                x.values(each),
                y.values(each),
                each == first && each.hasSteps(x.field()) ? step : -1));
      } else {
        lacking.add(each.label());
      }
    }
    if (!series.isEmpty() && isIn(first) && first.hasSteps(x.field())) {
      series.addAll(marks(first, series.get(0)));
    }
    String title = series.size() > 1 ? "" : first.label();
    return new Chart(
        lacking.isEmpty() ? title : "Without these results: " + String.join(", ", lacking),
        across,
        up,
        series);
  }
}
