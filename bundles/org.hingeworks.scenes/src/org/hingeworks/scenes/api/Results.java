package org.hingeworks.scenes.api;

import java.util.List;
import java.util.NoSuchElementException;
import org.hingeworks.core.units.Unit;

/**
 * What one analysis has recorded: fields of rows by columns, with values in SI. A field, column,
 * row or step that it lacks is a {@link NoSuchElementException}. Plug-ins use this, and do not
 * implement it.
 */
public interface Results {
  String analysis();

  /** Returns the number of the last step. Step 0 is the state at the start; -1 means no steps. */
  int lastStep();

  /** Returns names such as curve, displacements and hinges. */
  List<String> fields();

  /** Returns whether a field changes with the step. Otherwise it is a table. */
  boolean hasSteps(String field);

  /** Returns what the words mean that name a row, such as member and place. */
  List<String> keyNames(String field);

  List<List<String>> rows(String field);

  List<String> columns(String field);

  /** Returns the model's unit for a column. */
  Unit unit(String field, String column);

  /** Returns a column's value in each row. */
  double[] values(String field, String column, int step);

  /** Returns one value at each step. */
  double[] history(String field, int row, String column);
}
