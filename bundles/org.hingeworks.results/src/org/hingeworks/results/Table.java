package org.hingeworks.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** A result that has no steps, such as the list of modes. */
public record Table(Field field, double[] values) {
  /** Collects a table row by row. */
  public static final class Builder {
    private final Field field;
    private final DoubleStream.Builder values = DoubleStream.builder();

    public Builder(String name, List<String> keyNames, List<Column> columns) {
      field = new Field(name, keyNames, new ArrayList<>(), columns, Field.Listing.LAST_STEP);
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
