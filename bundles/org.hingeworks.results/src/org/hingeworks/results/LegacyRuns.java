package org.hingeworks.results;

import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;

/** Reads out of names what earlier versions did not store by itself. */
@Deprecated
final class LegacyRuns {
  private LegacyRuns() {}

  static boolean isInner(String node) {
    return node.contains("/");
  }

  /** Returns the distances in a field's keys, whose heading has the unit in brackets. */
  static double[] distances(Field field) {
    int key = RowKey.DISTANCE.indexIn(field.keyNames());
    Unit unit = Units.of(field.keyNames().get(key).replaceAll(".*\\(|\\)", ""));
    return field.rows().stream()
        .mapToDouble(row -> unit.toSi(Numbers.parse(row.get(key))))
        .toArray();
  }
}
