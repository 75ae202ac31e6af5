package org.hingeworks.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The least and the greatest of each value of a field over the steps, and when they came. */
final class Envelope {
  private static final int WIDTH = 4;

  private final Field field;
  private final double[] least;
  private final double[] maximum;

  /** For each value: how far the analysis had come at its least, and at its greatest. */
  private final double[] when;

  /** For each column: the value of the largest magnitude, its index and its step. */
  private final double[] peaks;

  Envelope(Field field) {
    this.field = field;
    least = new double[field.size()];
    maximum = new double[field.size()];
    when = new double[2 * field.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(maximum, Double.NEGATIVE_INFINITY);
    peaks = new double[3 * field.columns().size()];
  }

  /** Returns the live arrays of its state. */
  List<double[]> state() {
    return List.of(least, maximum, when, peaks);
  }

  void add(int step, double progress, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (values[i] < least[i] || values[i] > maximum[i]) {
        widen(step, progress, i, values[i]);
      }
    }
  }

  private void widen(int step, double progress, int index, double value) {
    if (value < least[index]) {
      least[index] = value;
      when[2 * index] = progress;
    }
    if (value > maximum[index]) {
      maximum[index] = value;
      when[2 * index + 1] = progress;
    }
    int at = 3 * (index % field.columns().size());
    if (Math.abs(value) > Math.abs(peaks[at])) {
      peaks[at] = value;
      peaks[at + 1] = index;
      peaks[at + 2] = step;
    }
  }

  List<Peak> peaks() {
    List<Peak> all = new ArrayList<>();
    int width = field.columns().size();
    for (int c = 0; c < width; c++) {
      List<String> row = field.rows().get((int) peaks[3 * c + 1] / width);
      all.add(
          new Peak(
              field.name(), field.columns().get(c), peaks[3 * c], row, (int) peaks[3 * c + 2]));
    }
    return all;
  }

  /**
   * Returns the extremes, and when they came in the column that tells how far the analysis has
   * come.
   */
  Table table(Column progress) {
    List<Column> columns = new ArrayList<>();
    for (Column column : field.columns()) {
      for (String name : Schema.extremesOf(column.name())) {
        columns.add(new Column(name, column.unit()));
        columns.add(new Column(name + "_at", progress.unit()));
      }
    }
    double[] values = new double[WIDTH * least.length];
    Arrays.setAll(
        values, i -> i % 2 == 1 ? when[i / 2] : (i % WIDTH == 0 ? least : maximum)[i / WIDTH]);
    String name = Schema.envelopeOf(field.name());
    return new Table(
        new Field(
            name,
            field.keyNames(),
            field.rows(),
            columns,
            Field.Listing.LAST_STEP,
            field.distances()),
        values);
  }
}
