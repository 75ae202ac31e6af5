package org.hingeworks.scenes.charts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.results.Column;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.scenes.api.Chart;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Sheet;
import org.hingeworks.scenes.draw.SideBySide;
import org.hingeworks.scenes.runs.RunResults;

/** Results over the height of a building: at one step, and their extremes over all steps. */
public final class Profiles {
  private static final String STOREYS = Schema.STOREYS.id();
  private static final String ACCELERATIONS = Schema.ACCELERATIONS.id();
  private static final String ACCELERATION = "acceleration_";
  private final RunResults results;

  public Profiles(RunResults results) {
    this.results = results;
  }

  /** Returns the names of the results that have a profile. */
  public List<String> columns() {
    List<String> columns =
        new ArrayList<>(results.has(STOREYS) ? results.columns(STOREYS) : List.of());
    if (!columns.isEmpty() && results.has(ACCELERATIONS) && !columns.contains(ACCELERATION + "x")) {
      columns.addAll(List.of(ACCELERATION + "x", ACCELERATION + "y"));
    }
    return columns;
  }

  /** Returns drift, shear and acceleration along x or y, as far as the analysis has them. */
  public List<String> usual(String axis) {
    return Stream.of(Variable.DRIFT.id(), Variable.STOREY_SHEAR.id(), ACCELERATION)
        .map(name -> name + axis)
        .filter(columns()::contains)
        .toList();
  }

  public Picture picture(List<String> columns, int step) {
    List<Chart> charts = columns.stream().map(column -> chart(column, step)).toList();
    List<String> headers = new ArrayList<>(List.of("storey"));
    charts.forEach(
        chart ->
            chart
                .series()
                .forEach(
                    series ->
                        headers.add(
                            new Chart.Axis(
                                    chart.x().name() + ", " + series.name(), chart.x().unit())
                                .title())));
    List<Sheet.Row> rows = new ArrayList<>();
    for (List<String> storey : results.rows(STOREYS)) {
      int row = rows.size();
      rows.add(
          new Sheet.Row(
              storey,
              charts.stream()
                  .flatMapToDouble(
                      chart ->
                          chart.series().stream()
                              .mapToDouble(series -> chart.x().unit().fromSi(series.x()[row])))
                  .toArray()));
    }
    return new SideBySide(
        charts.stream().<Picture>map(Plot::new).toList(), Optional.of(new Sheet(headers, rows)));
  }

  public Chart chart(String column, int step) {
    boolean own = results.columns(STOREYS).contains(column);
    double[][] histories =
        own ? ofStoreys(column) : accelerations(column.substring(ACCELERATION.length()));
    Unit unit = own ? results.unit(STOREYS, column) : results.unit(ACCELERATIONS, "x");
    unit =
        column.contains("drift")
            ? Units.of("%")
            : unit.dimension().equals(Dimension.ACCELERATION) ? Units.of("g") : unit;
    double[] places = IntStream.rangeClosed(1, histories.length).asDoubleStream().toArray();
    BiFunction<String, ToDoubleFunction<double[]>, Chart.Series> series =
        (name, pick) ->
            new Chart.Series(
                name, Arrays.stream(histories).mapToDouble(pick).toArray(), places, -1);
    Chart.Axis storeys =
        new Chart.Axis(
            "storey",
            Column.plain("").unit(),
            results.rows(STOREYS).stream().map(row -> row.get(0)).toList());
    if (!results.hasSteps(STOREYS)) {
      return new Chart(
          "",
          new Chart.Axis(column, unit),
          storeys,
          List.of(series.apply(results.analysis(), history -> history[0])));
    }
    return new Chart(
        "",
        new Chart.Axis(column, unit),
        storeys,
        List.of(
            series.apply("step " + step, history -> history[step]),
            series.apply("max", history -> Arrays.stream(history).max().orElseThrow()),
            series.apply("min", history -> Arrays.stream(history).min().orElseThrow())));
  }

  private double[][] ofStoreys(String column) {
    int width = results.columns(STOREYS).size();
    double[][] all = results.derived(STOREYS, STOREYS, values -> values);
    int index = results.columns(STOREYS).indexOf(column);
    return IntStream.range(0, all.length / width)
        .mapToObj(row -> all[row * width + index])
        .toArray(double[][]::new);
  }

  /** A floor's acceleration is the mean of its nodes that have mass; without any it is missing. */
  private double[][] accelerations(String axis) {
    RunResults model = results.run().model();
    double[] levels = model.values(Schema.FLOORS.id(), "z", 0);
    double[] heights = model.values(Schema.NODES.id(), "z", 0);
    Map<List<String>, Double> heightOf = new HashMap<>();
    for (int node = 0; node < heights.length; node++) {
      heightOf.put(model.rows(Schema.NODES.id()).get(node), heights[node]);
    }
    double near = 1e-5 * Curve.peak(heights);
    List<List<String>> rows = results.rows(ACCELERATIONS);
    List<int[]> floors =
        Arrays.stream(levels)
            .mapToObj(
                level ->
                    IntStream.range(0, rows.size())
                        .filter(
                            row ->
                                Math.abs(heightOf.getOrDefault(rows.get(row), Double.NaN) - level)
                                    <= near)
                        .toArray())
            .toList();
    List<String> columns = results.columns(ACCELERATIONS);
    int index = columns.indexOf(axis);
    return results.derived(
        ACCELERATION + axis,
        ACCELERATIONS,
        all ->
            floors.stream()
                .mapToDouble(
                    floor ->
                        Arrays.stream(floor)
                            .mapToDouble(row -> all[row * columns.size() + index])
                            .average()
                            .orElse(Double.NaN))
                .toArray());
  }
}
