package org.hingeworks.mechanics.frame.element;

import static org.hingeworks.mechanics.frame.basic.Basic.ZI;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.element.BasicSystem;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.ends.EndSpring;
import org.hingeworks.mechanics.frame.sections.FibreSections;
import org.hingeworks.mechanics.frame.state.SeriesSystem;
import org.hingeworks.mechanics.section.Section;

/**
 * The places at which a beam reports the yielding of its fibre sections and its end springs.
 *
 * @param loaded whether it has span loads, and so a place at its middle
 */
record SectionHinges(
    ElementPosition position, FrameProperties properties, SeriesSystem series, boolean loaded) {
  /** Returns the angle from the drawn axes to the principal ones. */
  private double angle() {
    return properties.section().axes().angle();
  }

  List<Hinge> list() {
    List<Hinge> hinges = new ArrayList<>();
    IntegrationRule rule = series.sections.rule();
    if (rule.isSpread()) {
      double edge = loaded ? 0.25 : 0.5;
      hinges.add(zone(0, shares(rule, 0, edge)));
      if (loaded) {
        hinges.add(zone(0.5, shares(rule, edge, 1 - edge)));
      }
      hinges.add(zone(1, shares(rule, 1 - edge, 1)));
    } else if (rule.isPlaced()) {
      Arrays.stream(rule.points()).distinct().forEach(at -> hinges.add(placed(rule, at)));
    } else if (rule.count() > 0) {
      hinges.add(new Zone(place(0), position.from(), this, 0, rule.toStart(), 0, 0));
      hinges.add(new Zone(place(1), position.to(), this, 1, rule.toEnd(), 1, 1));
    }

    for (int end = 0; series.isCustom() && end < 2; end++) {
      hinges.add(
          new BodyEnd(place(end), position.distance(end), series.body.system(), end, angle()));
    }
    for (EndSpring spring : series.springs) {
      if (!spring.isRelease()) {
        hinges.add(new SpringHinge(spring, position.distance(spring.component % 2)));
      }
    }
    return hinges;
  }

  /** Sections at one place count as one, with the fibres of the first. */
  private Hinge placed(IntegrationRule rule, double at) {
    int[] here = IntStream.range(0, rule.count()).filter(k -> rule.points()[k] == at).toArray();
    double[] weights = new double[rule.count()];
    Arrays.stream(here).forEach(k -> weights[k] = rule.weights()[k]);
    return new Zone(
        place(at), position.distance(at), this, here[0], weights, here[0], here[here.length - 1]);
  }

  /** Returns the weights of the sections in a stretch. One on its inner border counts half. */
  private static double[] shares(IntegrationRule rule, double from, double to) {
    double[] weights = new double[rule.count()];
    for (int k = 0; k < weights.length; k++) {
      double at = rule.points()[k];
      boolean border = k > 0 && k < weights.length - 1 && Math.abs((at - from) * (at - to)) < 1e-9;
      weights[k] = rule.weights()[k] * (border ? 0.5 : at >= from && at <= to ? 1 : 0);
    }
    return weights;
  }

  private Hinge zone(double at, double[] weights) {
    int first = 0;
    while (first < weights.length - 1 && weights[first] == 0) {
      first++;
    }
    int last = weights.length - 1;
    while (last > 0 && weights[last] == 0) {
      last--;
    }
    int own = last;
    while (own >= 0 && Math.abs(series.sections.rule().points()[own] - at) > 1e-9) {
      own--;
    }
    return new Zone(place(at), position.distance(at), this, own, weights, first, last);
  }

  private String place(double at) {
    if (at == 0 && position.first()) {
      return "start";
    }
    return at == 1 && position.last() ? "end" : "span";
  }

  /**
   * The sections from first to last, and the plastic deformation that the weights give them.
   *
   * @param own the section at the place itself, or -1
   */
  private record Zone(
      String place,
      double distance,
      SectionHinges beam,
      int own,
      double[] weights,
      int first,
      int last)
      implements Hinge {
    @Override
    public boolean hasFibres() {
      return own >= 0;
    }

    @Override
    public void sectionStrains(double[] values, int at) {
      List<Section> hinges = beam.properties.fibreLayout().hinges();
      Section section = hinges.isEmpty() ? beam.properties.section() : hinges.get(own);
      FibreSections row = beam.series.sections;
      row.strains(own, beam.series.forces, values, at);
      for (int c = 0; c < 3; c++) {
        values[at + c] += section.releaseStrain(c);
        for (int k = own + 1; row.rule().isPlaced() && k <= last; k++) {
          values[at + c] += row.inelasticOverLength(k, c) / beam.position.length();
        }
      }
      FrameResults.turn(beam.angle(), values, at + 1);
      PlanePoint centroid = section.axes().centroid();
      values[at] += centroid.y() * values[at + 2] - centroid.z() * values[at + 1];
    }

    @Override
    public double yieldedShare() {
      double most = 0;
      for (int k = first; k <= last; k++) {
        most = Math.max(most, beam.series.sections.yieldedShare(k));
      }
      return most;
    }

    @Override
    public double plastic(int component) {
      return drawn(component, component > 0);
    }

    @Override
    public double totalRotation(int component) {
      return drawn(component, false);
    }

    private double drawn(int component, boolean withoutCracking) {
      double angle = beam.angle();
      if (component == 0 || angle == 0) {
        return principal(component, withoutCracking);
      }
      PlanePoint drawn =
          new PlanePoint(principal(1, withoutCracking), principal(2, withoutCracking))
              .turned(angle);
      return component == 1 ? drawn.y() : drawn.z();
    }

    private double principal(int component, boolean withoutCracking) {
      FibreSections row = beam.series.sections;
      double sum = 0;
      for (int k = 0; k < weights.length; k++) {
        sum +=
            weights[k]
                * (withoutCracking
                    ? row.plasticOverLength(k, component)
                    : row.inelasticOverLength(k, component));
      }
      return sum;
    }
  }

  /** One end of a formulation's own basic system, whose principal axes are turned by an angle. */
  private record BodyEnd(String place, double distance, BasicSystem system, int end, double angle)
      implements Hinge {
    @Override
    public double yieldedShare() {
      return system.yieldedShare(end);
    }

    @Override
    public double plastic(int component) {
      if (component == 0 || angle == 0) {
        return system.plastic(end, component);
      }
      PlanePoint drawn =
          new PlanePoint(system.plastic(end, 1), system.plastic(end, 2)).turned(angle);
      return component == 1 ? drawn.y() : drawn.z();
    }
  }

  /** A connection. Its rotations have the sign of the section's moment. */
  private record SpringHinge(EndSpring spring, double distance) implements Hinge {
    @Override
    public String place() {
      return (spring.component % 2 == 0 ? "start" : "end")
          + " connection "
          + (spring.component < ZI ? "y" : "z");
    }

    @Override
    public double yieldedShare() {
      return spring.hasYielded();
    }

    @Override
    public double plastic(int component) {
      return signed(component, spring.plasticRotation());
    }

    @Override
    public double totalRotation(int component) {
      return signed(component, spring.rotation());
    }

    private double signed(int component, double rotation) {
      double sign = spring.component % 2 == 0 ? -1 : 1;
      return component == spring.component / 2 ? sign * rotation : 0;
    }
  }
}
