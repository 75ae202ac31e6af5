package org.hingeworks.verification.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hingeworks.core.geometry.Vector3;

/** Holds the storeys to the drawn ones, and their drifts to the reported displacements. */
final class Drifts {
  /** The files have nine digits, of which a difference of displacements loses some. */
  private static final double DIGITS = 1e-7;

  private Drifts() {}

  /** Returns whether the run has the drawn storeys. */
  static boolean checkFloors(Frame frame, Outputs outputs, Misses misses) {
    List<Long> drawn = frame.storeys.stream().map(own -> Math.round(1000 * own.top())).toList();
    List<Long> found =
        outputs.table("floors").stream().map(row -> Math.round(1000 * row.number("z"))).toList();
    misses.require(found.equals(drawn), "storeys", "floors at " + found + " mm, not " + drawn);
    return found.equals(drawn);
  }

  static Vector3 of(Frame frame, Frame.Column column, Function<String, Vector3> moved) {
    double height = frame.nodes.get(column.top()).z() - frame.nodes.get(column.foot()).z();
    return moved
        .apply(column.top())
        .minus(moved.apply(column.foot()))
        .across(Vector3.Z)
        .times(1 / height);
  }

  /** Returns the reported drift of a column. Springs at its foot are part of it. */
  static Optional<Vector3> reported(List<Outputs.Row> rows, Frame.Column column) {
    return rows.stream()
        .filter(row -> row.text("top").equals(column.top()))
        .filter(row -> row.text("foot").equals(column.foot()))
        .map(row -> new Vector3(row.number("drift_x"), row.number("drift_y"), 0))
        .findFirst();
  }

  /** Returns the largest drift of any column, along x or y. */
  static double check(Frame frame, Outputs outputs, Stage stage, Misses misses) {
    List<Outputs.Row> displacements = outputs.table(stage, "displacements");
    Map<String, Outputs.Row> nodes = Outputs.by("node", displacements);
    double tolerance = DIGITS * Outputs.largest(displacements, row -> row.translation().length());
    double largest = 0;
    for (int s = 0; s < frame.storeys.size(); s++) {
      Outputs.Row storey = outputs.last(stage, "storeys").get(s);
      List<Outputs.Row> rows =
          Outputs.where(outputs.table(stage, "column-drifts"), "storey", storey.text("storey"));
      List<Vector3> drifts = new ArrayList<>();
      for (Frame.Column column : frame.storeys.get(s).columns()) {
        Vector3 drift = of(frame, column, node -> nodes.get(node).translation());
        Optional<Vector3> reported = reported(rows, column);
        misses.require(reported.isPresent(), "column drift", "no row for " + column);
        reported.ifPresent(own -> misses.near("column drift", column.top(), drift, own, tolerance));
        drifts.add(drift);
      }
      misses.near("column drift", "the count of storey " + (s + 1), drifts.size(), rows.size(), 0);
      for (int axis = 0; axis < 2; axis++) {
        int along = axis;
        String column = "drift_" + "xy".charAt(axis);
        var sizes = drifts.stream().mapToDouble(drift -> drift.get(along)).summaryStatistics();
        double worst = Math.max(sizes.getMax(), -sizes.getMin());
        String place = column + " of storey " + (s + 1);
        misses.near("mean drift", place, sizes.getAverage(), storey.number(column), tolerance);
        misses.near(
            "worst drift", place, worst, Math.abs(storey.number("worst_" + column)), tolerance);
        largest = Math.max(largest, worst);
      }
    }
    return largest;
  }
}
