package org.hingeworks.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The least and the greatest of each value of a field over the steps. */
final class Envelope {
  private final Field field;
  private final double[] least;
  private final double[] most;

  /** For each column: the value of the largest magnitude, its index and its step. */
  private final double[] peaks;

  private final int[] peakIndices;
  private final int[] peakSteps;

  Envelope(Field field) {
    this.field = field;
    least = new double[field.size()];
    most = new double[field.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    peaks = new double[field.columns().size()];
    peakIndices = new int[peaks.length];
    peakSteps = new int[peaks.length];
  }

  void add(int step, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] < least[i] || values[i] > most[i]) {
        widen(step, i, values[i]);
      }
    }
  }

  private void widen(int step, int index, double value) {
    least[index] = Math.min(least[index], value);
    most[index] = Math.max(most[index], value);
    int column = index % peaks.length;
    if (Math.abs(value) > Math.abs(peaks[column])) {
      peaks[column] = value;
      peakIndices[column] = index;
      peakSteps[column] = step;
    }
  }

  List<Peak> peaks() {
    List<Peak> all = new ArrayList<>();
    for (int c = 0; c < peaks.length; c++) {
      List<String> row = field.rows().get(peakIndices[c] / peaks.length);
      all.add(new Peak(field.name(), field.columns().get(c), peaks[c], row, peakSteps[c]));
    }
    return all;
  }

  Table table() {
    List<Column> columns = new ArrayList<>();
    for (Column column : field.columns()) {
      columns.add(new Column(column.name() + "_min", column.unit()));
      columns.add(new Column(column.name() + "_max", column.unit()));
    }
    double[] values = new double[2 * least.length];
    Arrays.setAll(values, i -> i % 2 == 0 ? least[i / 2] : most[i / 2]);
    String name = field.name() + "-envelope";
    return new Table(
        new Field(name, field.keyNames(), field.rows(), columns, Field.Listing.LAST_STEP), values);
  }
}
