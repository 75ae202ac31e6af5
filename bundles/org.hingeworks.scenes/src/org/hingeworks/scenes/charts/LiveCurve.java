package org.hingeworks.scenes.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.scenes.api.Chart;

/** The usual curve of an analysis that is running. One thread adds to it while another draws. */
public final class LiveCurve {
  private final String analysis;
  private final List<Column> columns;
  private final List<double[]> rows = new ArrayList<>();

  public LiveCurve(String analysis, Field curve) {
    this.analysis = analysis;
    columns = curve.columns();
  }

  public String analysis() {
    return analysis;
  }

  public synchronized void add(double[] row) {
    rows.add(row.clone());
  }

  public synchronized int steps() {
    return rows.size();
  }

  public Chart chart() {
    List<double[]> known;
    synchronized (this) {
      known = List.copyOf(rows);
    }
    IntFunction<double[]> column = c -> known.stream().mapToDouble(row -> row[c]).toArray();
    int y = Curve.usualColumn(columns, c -> Curve.peak(column.apply(c)));
    return new Chart(
        analysis + " is running: step " + known.size(),
        axis(0),
        axis(y),
        List.of(new Chart.Series(analysis, column.apply(0), column.apply(y), -1)));
  }

  private Chart.Axis axis(int column) {
    return new Chart.Axis(columns.get(column).name(), columns.get(column).unit());
  }
}
