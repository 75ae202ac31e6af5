package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;

/** A pushover in metres and newtons, as a load against a displacement. */
record Push(Run run, double[] moved, double[] load) {
  /** Two nodes at one place, of which A is fixed. */
  static final String JOINT = "node A at (0, 0, 0)  node B at (0, 0, 0)  support A fixed\n";

  /** Returns two nodes a length apart along x, of which A is fixed. */
  static String span(double length) {
    return "node A at (0, 0, 0)  node B at (" + length + ", 0, 0)  support A fixed\n";
  }

  /** Pushes B along a direction. The settings start with the targets. */
  static Push of(String model, String direction, String settings) {
    return after(model, "", direction, settings);
  }

  /** Does so after some loads, if there are any. */
  static Push after(String model, String loads, String direction, String settings) {
    String first =
        loads.isEmpty()
            ? ""
            : "load First { " + loads + " }  analysis First static { apply First }\n";
    Run run =
        Run.of(
            "units m, N, s\n"
                + model
                + "\n"
                + first
                + "load P { force B "
                + direction
                + " 1 }  analysis Push pushover "
                + (loads.isEmpty() ? "" : "after First")
                + " { apply P  tolerance 1e-8  control B "
                + direction
                + "  to "
                + settings
                + " }");
    return new Push(run, run.curve("Push", "displacement"), run.curve("Push", "load"));
  }

  /** Returns the load at a displacement, in a leg between two reversals that counts from 0. */
  double at(int leg, double displacement) {
    int[] turns = Series.turns(moved);
    int from = leg == 0 ? 0 : turns[leg - 1];
    int to = leg < turns.length ? turns[leg] + 1 : moved.length;
    return Series.at(
        displacement, Arrays.copyOfRange(moved, from, to), Arrays.copyOfRange(load, from, to));
  }

  double slope(int leg, double from, double to) {
    return (at(leg, to) - at(leg, from)) / (to - from);
  }

  /** Returns a result at the last step. */
  double last(String field, String column, String... keys) {
    return run.value("Push", field, column, keys);
  }

  /** Requires a value within the digits that a run stores. */
  static void assertNear(double expected, double found) {
    assertEquals(expected, found, 2e-5 * Math.abs(expected));
  }
}
