package org.hingeworks.mechanics.frame.member;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.formulation.Formulation;
import org.hingeworks.mechanics.frame.element.MemberLine;

/** Where a member is cut into elements. */
public final class Subdivision {
  private static final int BOWED_DIVISIONS = 8;

  /**
   * A patch q is heavy if q L^2 is this many times the largest simply supported moment. That is 8
   * under a uniform load and 12 under a triangle; beyond it, sections could miss the peak by 2.5 %.
   */
  private static final double HEAVY = 13;

  private static final int SAMPLES = 16;

  /** The shortest element that a cut makes, as a share of the member. */
  private static final double SHORTEST = 0.005;

  public static final Parameter<Integer> DIVISIONS = divisions("1, or 8 with a camber or sweep");
  public static final Parameter<List<Double>> CUTS =
      Parameter.quantity("cuts", Dimension.NONE, "Where to divide, as shares of the length")
          .between(SHORTEST, 1 - SHORTEST)
          .optional()
          .list();

  /** The distances of the cuts, with the ends of the flexible part. */
  final List<Double> cuts = new ArrayList<>();

  private final MemberLine line;

  /**
   * Divides a member. One with a bow divides itself, so that its sections feel its deflection.
   *
   * @param borders the distances at which its sections change, with the ends
   */
  Subdivision(Arguments arguments, MemberLine line, List<Double> borders, Formulation formulation) {
    this.line = line;
    arguments.requireNotBoth(DIVISIONS, CUTS);
    double length = line.to - line.from;
    cuts.addAll(borders);
    formulation.cuts().forEach(share -> cut(cuts, line.from + share * length, 1e-6));
    for (double share : arguments.get(CUTS)) {
      if (!cut(cuts, line.from + share * length, SHORTEST)) {
        throw arguments.refuse(CUTS, "two cuts are within 0.5 % of the length. Remove one.");
      }
    }
    boolean dividesItself = line.isBowed() && arguments.get(CUTS).isEmpty();
    int usual = Math.max(formulation.divisions(), dividesItself ? BOWED_DIVISIONS : 1);
    int divisions = arguments.getOr(DIVISIONS, usual);
    for (int i = 1; i < divisions; i++) {
      cut(cuts, line.from + length * i / divisions, SHORTEST);
    }
    if (line.isBowed() && cuts.size() == 2) {
      throw arguments.refuse(DIVISIONS, "one element cannot be bowed. Give 4 or more divisions.");
    }
  }

  /** Returns the parameter {@code divisions}, with help that names its default. */
  public static Parameter<Integer> divisions(String usual) {
    return Parameter.count("divisions", "Equal elements; " + usual).between(1, 200).optional();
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

  /** Returns the cuts with one more at each point load, and at the ends of each heavy patch. */
  List<Double> under(List<SpanLoad> loads) {
    List<Double> distances = new ArrayList<>(cuts);
    loads.stream()
        .filter(SpanLoad::isPoint)
        .mapToDouble(SpanLoad::from)
        .sorted()
        .forEach(distance -> cut(distances, distance, 4 * SHORTEST));
    loads.stream()
        .filter(load -> isHeavyPatch(load, loads))
        .flatMapToDouble(load -> DoubleStream.of(load.from(), load.to()))
        .sorted()
        .forEach(distance -> cut(distances, distance, 16 * SHORTEST));
    return distances;
  }

  /** Returns whether a load on a part of the member curves the moment of its case sharply. */
  private boolean isHeavyPatch(SpanLoad patch, List<SpanLoad> loads) {
    double length = line.to - line.from;
    if (patch.isPoint() || patch.to() - patch.from() > 0.9 * length) {
      return false;
    }
    double peak = 0;
    for (int i = 1; i < SAMPLES; i++) {
      double at = line.from + length * i / SAMPLES;
      Vector3 moment = Vector3.ZERO;
      for (SpanLoad load : loads) {
        double size =
            load.weighted(x -> (x - line.from) * (line.to - at) / length, line.from, at)
                + load.weighted(x -> (at - line.from) * (line.to - x) / length, at, line.to);
        moment =
            moment.plus(load.direction().times(load.loadCase() == patch.loadCase() ? size : 0));
      }
      peak = Math.max(peak, moment.across(line.axes.x()).length());
    }
    double intensity =
        Math.max(Math.abs(patch.atFrom()), Math.abs(patch.atTo()))
            * patch.direction().across(line.axes.x()).length();
    return intensity * length * length > HEAVY * peak && peak > 0;
  }
}
