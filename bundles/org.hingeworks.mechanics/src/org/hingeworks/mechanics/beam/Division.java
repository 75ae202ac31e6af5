package org.hingeworks.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.SpanLoad;

/** Where a member is cut into elements. */
final class Division {
  private static final int BOWED_DIVISIONS = 8;

  /** The shortest element that a cut makes, as a share of the member. */
  private static final double SHORTEST = 0.005;

  static final Parameter<Integer> DIVISIONS =
      Parameter.count("divisions", "Equal elements; 1, or 8 with a camber or sweep")
          .between(1, 200)
          .optional();
  static final Parameter<List<Double>> CUTS =
      Parameter.quantity("cuts", Dimension.NONE, "Where to divide, as shares of the length")
          .between(SHORTEST, 1 - SHORTEST)
          .optional()
          .list();

  /** The distances of the cuts, with the ends of the flexible part. */
  final List<Double> cuts = new ArrayList<>();

  private final MemberLine line;

  /** Takes the distances at which its sections change, with the ends. */
  Division(Arguments arguments, MemberLine line, List<Double> borders) {
    this.line = line;
    arguments.requireNotBoth(DIVISIONS, CUTS);
    cuts.addAll(borders);
    for (double share : arguments.get(CUTS)) {
      if (!cut(cuts, line.from + share * (line.to - line.from), SHORTEST)) {
        throw arguments.refuse(CUTS, "two cuts are within 0.5 % of the length. Remove one.");
      }
    }
    int usual = line.isBowed() && cuts.size() == 2 ? BOWED_DIVISIONS : 1;
    int divisions = arguments.getOr(DIVISIONS, usual);
    for (int i = 1; i < divisions; i++) {
      cuts.add(i, line.from + (line.to - line.from) * i / divisions);
    }
    if (line.isBowed() && cuts.size() == 2) {
      throw arguments.refuse(DIVISIONS, "one element cannot be bowed. Give 4 or more divisions.");
    }
  }

  /** Inserts a cut unless it would leave too short an element. Returns whether it did. */
  private boolean cut(List<Double> distances, double distance, double shortest) {
    double least = 0.999 * shortest * (line.to - line.from);
    for (int i = 1; i < distances.size(); i++) {
      if (distance - distances.get(i - 1) >= least && distances.get(i) - distance >= least) {
        distances.add(i, distance);
        return true;
      }
    }
    return false;
  }

  /** Returns the cuts with one more at each point load. */
  List<Double> under(List<SpanLoad> loads) {
    List<Double> distances = new ArrayList<>(cuts);
    loads.stream()
        .filter(SpanLoad::isPoint)
        .mapToDouble(SpanLoad::from)
        .sorted()
        .forEach(distance -> cut(distances, distance, 4 * SHORTEST));
    return distances;
  }
}
