package org.hingeworks.scenes.runs;

import java.util.List;
import org.hingeworks.results.Schema;
import org.hingeworks.scenes.api.Results;

/**
 * One result, named so that it can be found in any run.
 *
 * @param row the words of its row; none in a table, where it stands for the whole column
 */
public record Quantity(String field, List<String> row, String column) {
  /** The field that every analysis with steps has. Its first column tells how far it has come. */
  public static final String CURVE = Schema.CURVE.id();

  public static Quantity ofCurve(String column) {
    return new Quantity(CURVE, List.of(), column);
  }

  public boolean isIn(Results results) {
    return results.fields().contains(field)
        && results.columns(field).contains(column)
        && (!results.hasSteps(field) || results.rows(field).contains(row));
  }

  /** Returns the quantity's value at each step or, in a table, in each row. */
  public double[] values(Results results) {
    return results.hasSteps(field)
        ? results.history(field, results.rows(field).indexOf(row), column)
        : results.values(field, column, 0);
  }

  /**
   * Returns words such as "My, C[0, 1] 1 0", led by the field if the column is only a direction.
   */
  public String name() {
    String what =
        column.matches("r?[xyz]")
            ? field.replace('-', ' ') + " " + column
            : column.replace('_', ' ');
    return row.isEmpty()
        ? what
        : what + ", " + row.get(0) + (row.size() > 1 ? " at " + row.get(row.size() - 1) : "");
  }
}
