package org.hingeworks.verification.statics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hingeworks.core.geometry.Vector3;

/** What the checks of one frame have found: the first miss of each check in each analysis. */
final class Misses {
  private final Map<String, String> found = new LinkedHashMap<>();
  private String analysis = "the model";

  /** Names the analysis to which the next misses belong. */
  void enter(Stage stage) {
    analysis = stage.name();
  }

  void require(boolean holds, String check, String account) {
    if (!holds) {
      found.putIfAbsent(check + " in " + analysis, account);
    }
  }

  void near(String check, String place, double expected, double reported, double tolerance) {
    if (!(Math.abs(reported - expected) <= tolerance)) {
      require(
          false,
          check,
          String.format(
              Locale.ROOT,
              "%s is %.7g, not %.7g within %.2g",
              place,
              reported,
              expected,
              tolerance));
    }
  }

  void near(String check, String place, Vector3 expected, Vector3 reported, double tolerance) {
    for (int axis = 0; axis < 3; axis++) {
      near(
          check,
          place + " " + "xyz".charAt(axis),
          expected.get(axis),
          reported.get(axis),
          tolerance);
    }
  }

  /** Returns a line for each miss, which starts with the name of its check. */
  List<String> lines() {
    return found.entrySet().stream().map(miss -> miss.getKey() + ": " + miss.getValue()).toList();
  }
}
