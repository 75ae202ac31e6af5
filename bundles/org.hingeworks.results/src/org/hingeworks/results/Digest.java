package org.hingeworks.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Keeps only the peaks and the tables of one analysis, and the values of its last step. */
public final class Digest implements Sink {
  private final List<Field> fields = new ArrayList<>();
  private final List<Envelope> envelopes = new ArrayList<>();
  private final Map<String, Table> tables = new HashMap<>();
  private double[][] last = {};

  @Override
  public void table(String analysis, Table table) {
    tables.put(table.field().name(), table);
  }

  @Override
  public void begin(String analysis, List<Field> all) {
    fields.addAll(all);
    all.forEach(field -> envelopes.add(new Envelope(field)));
  }

  @Override
  public void step(int step, double[][] values, Queue<double[][]> written) {
    for (int i = 0; i < values.length; i++) {
      envelopes.get(i).add(step, values[0][0], values[i]);
    }
    if (last.length > 0) {
      written.add(last);
    }
    last = values;
  }

  @Override
  public List<Peak> end(String analysis) {
    for (int i = 0; i < last.length; i++) {
      table(analysis, new Table(fields.get(i), last[i]));
    }
    return envelopes.stream().flatMap(envelope -> envelope.peaks().stream()).toList();
  }

  /** Returns the columns of a table, or none if there is no such table. */
  public List<Column> columns(String name) {
    return Optional.ofNullable(tables.get(name))
        .map(table -> table.field().columns())
        .orElse(List.of());
  }

  /** Returns the values of a column in a table, or in a field at the last step. */
  public DoubleStream values(String name, String column) {
    Table table = tables.get(name);
    if (table == null) {
      return DoubleStream.empty();
    }
    List<Column> columns = table.field().columns();
    return IntStream.range(0, table.values().length)
        .filter(i -> columns.get(i % columns.size()).name().equals(column))
        .mapToDouble(i -> table.values()[i]);
  }
}
