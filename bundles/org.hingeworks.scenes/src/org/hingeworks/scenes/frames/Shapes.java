package org.hingeworks.scenes.frames;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.results.RowKey;
import org.hingeworks.results.Variable;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.space.BoundingBox;

/** The shapes in a table whose rows are a mode and a node, such as those of vibration. */
public record Shapes(RunResults results, String table) {
  /** Returns the first such table of an analysis. */
  public static Optional<Shapes> of(RunResults results) {
    return results.fields().stream()
        .filter(
            field ->
                !results.hasSteps(field)
                    && RowKey.NODE.indexIn(results.keyNames(field)) == 1
                    && results.columns(field).containsAll(List.of("x", "rx")))
        .findFirst()
        .map(table -> new Shapes(results, table));
  }

  public List<String> modes() {
    return results.rows(table).stream().map(row -> row.get(0)).distinct().toList();
  }

  /** Returns words such as "mode 1, period 0.91 s", from the table that lists the modes. */
  public String describe(String mode) {
    String key = results.keyNames(table).get(0);
    for (String list : results.fields()) {
      int row =
          results.keyNames(list).equals(List.of(key))
              ? results.rows(list).indexOf(List.of(mode))
              : -1;
      if (row >= 0) {
        String column = results.columns(list).get(0);
        return key
            + " "
            + mode
            + ", "
            + column.replace('_', ' ')
            + " "
            + results.unit(list, column).format(results.values(list, column, 0)[row]);
      }
    }
    return key + " " + mode;
  }

  /**
   * Returns the pose of a mode whose largest translation has the given size, which may be negative.
   */
  Pose pose(Skeleton skeleton, String mode, double amplitude) {
    List<Vector3> shifts =
        new ArrayList<>(Collections.nCopies(skeleton.nodes.size(), Vector3.ZERO));
    List<Vector3> turns = new ArrayList<>(shifts);
    List<Vector3> allShifts = results.vectors(table, Variable.TRANSLATION, 0);
    List<Vector3> allTurns = results.vectors(table, Variable.ROTATION, 0);
    double size = BoundingBox.of(skeleton.nodes).size();
    double usualLength =
        skeleton.bars.stream().mapToDouble(Skeleton.Bar::length).average().orElse(size);
    double largest = Double.MIN_NORMAL;
    for (int row = 0; row < allShifts.size(); row++) {
      List<String> keys = results.rows(table).get(row);
      if (keys.get(0).equals(mode)) {
        shifts.set(skeleton.node(keys.get(1)), allShifts.get(row));
        turns.set(skeleton.node(keys.get(1)), allTurns.get(row));
        largest =
            Math.max(
                largest,
                Math.max(
                    allShifts.get(row).length(), allTurns.get(row).length() * usualLength / 4));
      }
    }
    // A mode is a small motion, whatever size its table gives it.
    double small = 1e-6 * size;
    double shrink = small / largest;
    shifts.replaceAll(shift -> shift.times(shrink));
    turns.replaceAll(turn -> turn.times(shrink));
    return new Pose(skeleton, shifts, turns, amplitude / small);
  }
}
