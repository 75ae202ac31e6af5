package org.hingeworks.prepare.checks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.units.Units;

/** A 'mass' statement that repeats another, or that gives what 'mass from' gives already. */
final class MassTwice {
  /** Within this factor, all the stated mass is the same as all that from loads. */
  private static final double SAME_IN_ALL = 1.25;

  /**
   * Within this factor, one statement's mass is that from loads at its own nodes, where a chance
   * match is more likely.
   */
  private static final double SAME_AT_NODES = 1.03;

  private MassTwice() {}

  static void check(StatedMasses masses, Problems problems) {
    Map<Location, String> found = new LinkedHashMap<>();
    Map<List<Object>, Location> seen = new HashMap<>();
    for (StatedMasses.Statement own : masses.statements()) {
      Location first = seen.computeIfAbsent(List.of(own.axis(), own.masses()), key -> own.place());
      if (!first.equals(own.place())) {
        found.putIfAbsent(
            own.place(),
            "Line "
                + first.line()
                + " gives the same nodes the same mass. Masses add up, so it counts twice. Remove"
                + " one, or give their sum once.");
      }
    }
    for (int axis = 0; axis < 3; axis++) {
      List<StatedMasses.Statement> stated = masses.along(axis);
      double[] derived = masses.fromLoads()[axis];
      double total = StatedMasses.total(stated);
      double totalDerived = Arrays.stream(derived).sum();
      if (isSame(total, totalDerived, SAME_IN_ALL)) {
        found.putIfAbsent(stated.get(0).place(), besideLoad(total, totalDerived));
      } else {
        stated.stream()
            .filter(own -> isSame(own.total(), own.sumAtNodes(derived), SAME_AT_NODES))
            .forEach(
                own ->
                    found.putIfAbsent(
                        own.place(), besideLoad(own.total(), own.sumAtNodes(derived))));
      }
    }
    found.forEach((place, text) -> problems.warning(ProblemCode.MASS_TWICE, place, text));
  }

  private static boolean isSame(double a, double b, double factor) {
    return a < factor * b && b < factor * a;
  }

  private static String besideLoad(double stated, double derived) {
    return ("The stated mass, %s, is about what 'mass from' gives too, %s. Masses add up, so the"
            + " same weight may count twice. Keep one of the two.")
        .formatted(Units.of("t").format(stated), Units.of("t").format(derived));
  }
}
