package org.hingeworks.solver.recorders;

import java.util.function.Consumer;
import org.hingeworks.results.Field;

/** Reads one field of results from the state of the last evaluation. */
interface Recorder {
  Field field();

  /** Writes the field's values into an array of zeros. */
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

  default double[] read() {
    double[] values = new double[field().size()];
    read(values);
    return values;
  }
}
