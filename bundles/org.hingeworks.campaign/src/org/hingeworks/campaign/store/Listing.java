package org.hingeworks.campaign.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.text.Cells;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.results.Column;

/**
 * A table of a campaign's results. A cell is a text, or a number in the unit of its column, which
 * is NaN if it is missing.
 */
public record Listing(String name, List<Column> columns, List<List<Object>> rows) {
  private static final int DIGITS = 7;

  /** Returns a cell as people read it. */
  public static String text(Object cell, int digits) {
    return cell instanceof Double number
        ? Double.isFinite(number) ? Numbers.rounded(number, digits) : ""
        : cell.toString();
  }

  /** Adds a row whose numbers are in SI. */
  public void add(List<Object> cells) {
    rows.add(
        IntStream.range(0, cells.size())
            .mapToObj(
                i ->
                    cells.get(i) instanceof Double number
                        ? (Object) Numbers.parse(text(columns.get(i).unit().fromSi(number), DIGITS))
                        : cells.get(i))
            .toList());
  }

  public List<String> headers() {
    return columns.stream().map(Column::header).toList();
  }

  /** Returns the place of a column, or -1. */
  public int indexOf(String column) {
    return columns.stream().map(Column::name).toList().indexOf(column);
  }

  /** Returns a column's numbers in SI. */
  public double[] numbers(String column) {
    int at = indexOf(column);
    return rows.stream()
        .mapToDouble(row -> columns.get(at).unit().toSi(((Number) row.get(at)).doubleValue()))
        .toArray();
  }

  /** Returns a table for each set of values of some columns, named by those values. */
  public List<Listing> split(Predicate<String> by) {
    int[] places =
        IntStream.range(0, columns.size()).filter(i -> by.test(columns.get(i).name())).toArray();
    Map<String, Listing> parts = new LinkedHashMap<>();
    for (List<Object> row : rows) {
      String title =
          Arrays.stream(places)
              .mapToObj(
                  i ->
                      row.get(i) instanceof Double
                          ? (columns.get(i).name().replaceFirst("^(param|sample)_", "")
                                  + " "
                                  + text(row.get(i), DIGITS)
                                  + " "
                                  + columns.get(i).unit().symbol())
                              .strip()
                          : row.get(i).toString())
              .collect(Collectors.joining(", "));
      parts
          .computeIfAbsent(title, key -> new Listing(key, columns, new ArrayList<>()))
          .rows
          .add(row);
    }
    return List.copyOf(parts.values());
  }

  public void writeCsv(Appendable out) throws IOException {
    out.append(
        columns.stream()
            .map(column -> Cells.of(column.header(), ','))
            .collect(Collectors.joining(",", "", "\n")));
    for (List<Object> row : rows) {
      out.append(
          row.stream()
              .map(cell -> cell instanceof String words ? Cells.of(words, ',') : text(cell, DIGITS))
              .collect(Collectors.joining(",", "", "\n")));
    }
  }
}
