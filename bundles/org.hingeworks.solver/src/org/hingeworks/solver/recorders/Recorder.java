package org.hingeworks.solver.recorders;

import java.util.List;
import java.util.function.Consumer;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;

/** Reads one field of results from the state of the last evaluation. */
interface Recorder {
  Field field();

  /** Takes an array of zeros. */
  void read(double[] values);

  static Recorder of(Field field, Consumer<double[]> reader) {
    return new Recorder() {
      @Override
      public Field field() {
        return field;
      }

      @Override
      public void read(double[] values) {
        reader.accept(values);
      }
    };
  }

  /** Returns a field of one row, which is listed at every step. */
  static Field row(String name, List<Column> columns) {
    return new Field(name, List.of(), List.of(List.of()), columns, Field.Listing.EVERY_STEP);
  }

  default double[] read() {
    double[] values = new double[field().size()];
    read(values);
    return values;
  }
}
