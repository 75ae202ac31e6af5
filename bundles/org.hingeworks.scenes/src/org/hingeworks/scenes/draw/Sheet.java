package org.hingeworks.scenes.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.core.text.Cells;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;
import org.hingeworks.results.Column;
import org.hingeworks.scenes.api.Results;

/** Rows of words and then numbers, as shown to people. A number that is missing is NaN. */
public record Sheet(List<String> headers, List<Row> rows) {
  /** The words that name a row, and its numbers in the units of their headers. */
  public record Row(List<String> keys, double[] numbers) {
    /** Returns one cell, a number with at most the given digits. */
    public String cell(int column, int digits) {
      if (column < keys.size()) {
        return keys.get(column);
      }
      double number = numbers[column - keys.size()];
      return Double.isFinite(number) ? Numbers.rounded(number, digits) : "";
    }
  }

  /** Steps are stored with this many digits. */
  private static final int DIGITS = 7;

  /**
   * A value below this share of the largest in its unit is the rounding of a sum, and shown as 0.
   */
  private static final double ROUNDING = 1e-14;

  private static final Pattern DIGIT_RUN = Pattern.compile("\\d+(?:\\.\\d+)?");

  /** Returns a field at a step. */
  public static Sheet of(Results results, String field, int step) {
    List<String> headers = new ArrayList<>(results.keyNames(field));
    List<String> columns = results.columns(field);
    List<Row> rows =
        results.rows(field).stream()
            .map(keys -> new Row(keys, new double[columns.size()]))
            .toList();
    List<double[]> all =
        columns.stream().map(column -> results.values(field, column, step)).toList();
    Map<Unit, Double> largest = new HashMap<>();
    for (int c = 0; c < columns.size(); c++) {
      largest.merge(
          results.unit(field, columns.get(c)),
          Arrays.stream(all.get(c)).filter(Double::isFinite).map(Math::abs).max().orElse(0),
          Math::max);
    }
    for (int c = 0; c < columns.size(); c++) {
      Unit unit = results.unit(field, columns.get(c));
      headers.add(new Column(columns.get(c), unit).header());
      double[] values = all.get(c);
      double rounding = ROUNDING * largest.getOrDefault(unit, 0.0);
      for (int row = 0; row < values.length; row++) {
        rows.get(row).numbers[c] = Math.abs(values[row]) < rounding ? 0 : unit.fromSi(values[row]);
      }
    }
    return new Sheet(headers, rows);
  }

  /** Returns a field of one row, with a row for each step. */
  public static Sheet ofHistory(Results results, String field) {
    List<Row> rows = new ArrayList<>();
    for (int step = 0; step <= results.lastStep(); step++) {
      rows.add(
          new Row(List.of(String.valueOf(step)), of(results, field, step).rows.get(0).numbers));
    }
    return new Sheet(
        Stream.concat(Stream.of("step"), of(results, field, 0).headers.stream()).toList(), rows);
  }

  /** Sorts by a column. Numbers within words count by their value, so N[2] is before N[10]. */
  public Sheet sorted(int column, boolean descending) {
    Map<String, String> padded = new HashMap<>();
    Comparator<Row> order =
        rows.isEmpty() || column < rows.get(0).keys.size()
            ? Comparator.comparing(
                row -> padded.computeIfAbsent(row.keys.get(column), Sheet::padded))
            : Comparator.comparingDouble(row -> row.numbers[column - row.keys.size()]);
    return new Sheet(headers, rows.stream().sorted(descending ? order.reversed() : order).toList());
  }

  private static String padded(String key) {
    return DIGIT_RUN
        .matcher(key)
        .replaceAll(
            run ->
                "0".repeat(Math.max(0, 12 - run.group().split("\\.")[0].length())) + run.group());
  }

  /** Returns CSV for a comma, and what a spreadsheet pastes for a tab. */
  public String separated(char separator) {
    String between = String.valueOf(separator);
    StringBuilder text =
        new StringBuilder(
            headers.stream()
                .map(header -> Cells.of(header, separator))
                .collect(Collectors.joining(between, "", "\n")));
    for (Row row : rows) {
      for (int column = 0; column < headers.size(); column++) {
        String cell = row.cell(column, DIGITS);
        text.append(column < row.keys.size() ? Cells.of(cell, separator) : cell)
            .append(column + 1 < headers.size() ? between : "\n");
      }
    }
    return text.toString();
  }
}
