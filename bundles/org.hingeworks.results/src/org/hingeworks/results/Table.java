package org.hingeworks.results;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A result that has no steps, such as the list of modes. */
public record Table(Field field, double[] values) {
  /** Collects a table row by row. */
  public static final class Builder {
    private final Field field;
    private final DoubleStream.Builder values = DoubleStream.builder();

    /** Starts from a field whose list of rows is empty, and can grow. */
    Builder(Field field) {
      this.field = field;
    }

    public void add(List<String> keys, double... row) {
      field.rows().add(keys);
      Arrays.stream(row).forEach(values);
    }

    public Table build() {
      return new Table(field, values.build().toArray());
    }
  }
}
