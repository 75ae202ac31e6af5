package org.hingeworks.results;

import java.util.List;
import java.util.NoSuchElementException;

/**
 * The shape of one sort of result: rows, such as nodes, by columns. Its values are an array by
 * rows.
 *
 * @param keyNames what the words that name a row mean
 * @param distances for rows at places along members, the distance of each in SI; otherwise empty
 */
public record Field(
    String name,
    List<String> keyNames,
    List<List<String>> rows,
    List<Column> columns,
    Listing listing,
    double[] distances) {
  public Field(
      String name,
      List<String> keyNames,
      List<List<String>> rows,
      List<Column> columns,
      Listing listing) {
    this(name, keyNames, rows, columns, listing, new double[0]);
  }

  /** Returns this field with the distance of each row along its member. */
  public Field at(double[] rowDistances) {
    return new Field(name, keyNames, rows, columns, listing, rowDistances);
  }

  /** Returns this field with other columns. */
  public Field with(List<Column> others) {
    return new Field(name, keyNames, rows, others, listing, distances);
  }

  /** What goes into CSV. The database always gets every step. */
  public enum Listing {
    EVERY_STEP,
    LAST_STEP
  }

  public int size() {
    return rows.size() * columns.size();
  }

  /** Returns one of the values in the unit of its column. */
  public double shown(int index, double[] values) {
    return columns.get(index % columns.size()).unit().fromSi(values[index]);
  }

  /** Returns where a value stands, by its column and the first words of its row. */
  public int indexOf(String column, String... keys) {
    int within = columns.stream().map(Column::name).toList().indexOf(column);
    for (int row = 0; within >= 0 && row < rows.size(); row++) {
      if (rows.get(row).subList(0, keys.length).equals(List.of(keys))) {
        return row * columns.size() + within;
      }
    }
    throw new NoSuchElementException(name + " has no " + column + " of " + List.of(keys));
  }
}
