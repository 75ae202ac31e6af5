package org.hingeworks.campaign.store;

import java.util.List;
import org.hingeworks.results.Column;
import org.hingeworks.results.Outcome;

/**
 * What came of one run.
 *
 * @param status that of its analysis; or refused if its input is wrong, or failed after a fault
 * @param values in SI
 */
public record Case(
    double level,
    double scale,
    String status,
    String message,
    List<Column> columns,
    double[] values) {
  public static final String REFUSED = "refused";
  public static final String FAILED = "failed";

  /** The start of the name of a column with a limit's ratio. */
  public static final String RATIO = "ratio_";

  /** Returns a case that has no results. */
  public static Case without(double level, String status, String message) {
    return new Case(level, Double.NaN, status, message, List.of(), new double[0]);
  }

  public boolean isCompleted() {
    return status.equals(Outcome.Status.COMPLETED.word());
  }

  public boolean isCollapsed() {
    return status.equals(Outcome.Status.COLLAPSED.word());
  }

  /** Returns whether the case tells if the frame stands. */
  public boolean isResult() {
    return isCompleted() || isCollapsed();
  }

  public boolean hasRun() {
    return isResult() || status.equals(Outcome.Status.STOPPED.word());
  }

  /** Returns a value by the name of its column, or NaN. */
  public double value(String name) {
    for (int i = 0; i < values.length; i++) {
      if (columns.get(i).name().equals(name)) {
        return values[i];
      }
    }
    return Double.NaN;
  }
}
