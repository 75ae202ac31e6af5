package org.hingeworks.mechanics.beam;

import static org.hingeworks.mechanics.beam.Basic.T;
import static org.hingeworks.mechanics.beam.Basic.U;
import static org.hingeworks.mechanics.beam.Basic.WI;
import static org.hingeworks.mechanics.beam.Basic.WJ;
import static org.hingeworks.mechanics.beam.Basic.YI;
import static org.hingeworks.mechanics.beam.Basic.YJ;
import static org.hingeworks.mechanics.beam.Basic.ZI;
import static org.hingeworks.mechanics.beam.Basic.ZJ;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.mechanics.section.Section;

/** What a beam reports: its forces at its ends and, if it has span loads, at its middle; hinges. */
final class BeamResults {
  private static final String BUCKLING =
      "compression passed half of the Euler load of an element, which cannot buckle between its"
          + " ends. Give the member divisions, and a camber or sweep";

  private static final String SOFTENING =
      "a section passed its peak where no hinge length applies, so the fall of strength depends on"
          + " the points. Use the spread form, with a cut there and elements over twice the hinge"
          + " length";

  static final String TOO_HOT =
      "the loads together make it hotter than its material's data reach. Lower them";
  private static final String COLD_TORSION =
      "St Venant's stiffness of an open section stays the cold one, so lateral buckling comes"
          + " too late. Use 'as curved', or a plane model";

  /** What the guard counts compression by. A hot element bows far less than it should. */
  double hotFactor = 1;

  private Heat heat = Heat.NONE;
  final BucklingGuard guard;
  private final Segment segment;
  private final BeamProperties properties;
  private final Chord chord;
  private final SeriesLaw law;
  private final SpanEffects loads;
  private final boolean loaded;

  /** From the drawn axes to the principal ones. */
  private final double angle;

  BeamResults(
      Segment segment, BeamProperties properties, Chord chord, SeriesLaw law, SpanEffects loads) {
    this.segment = segment;
    this.properties = properties;
    this.chord = chord;
    this.law = law;
    this.loads = loads;
    loaded = !loads.isEmpty();
    angle = properties.section().axes().angle();
    double share = properties.geometry() == Geometry.LINEAR ? Double.POSITIVE_INFINITY : 0.5;
    guard =
        new BucklingGuard(
            properties.section(),
            segment.axes(),
            properties.planeNormal(),
            segment.length(),
            share,
            BUCKLING);
  }

  /** Notes the temperature, and returns it in the principal axes. */
  Heat heat(Heat drawn) {
    heat = drawn;
    if (properties.section().material() instanceof HeatedMaterial material) {
      hotFactor = 1 + 8 * Math.max(0, 1 / material.modulusShare(drawn.rise()) - 1);
    }
    PlanePoint gradient = new PlanePoint(drawn.alongY(), drawn.alongZ()).turned(-angle);
    return new Heat(drawn.rise(), gradient.y(), gradient.z());
  }

  Optional<String> caution() {
    if (!heat.isNone() && HeatedMaterial.isExceeded(properties.section(), heat)) {
      return Optional.of(TOO_HOT);
    }
    if (hotFactor > 1 && properties.section().warps() && properties.planeNormal().length() == 0) {
      return Optional.of(COLD_TORSION);
    }
    return law.sections.softensOutsideHinge() ? Optional.of(SOFTENING) : guard.caution();
  }

  double[] stations() {
    return loads.isEmpty()
        ? new double[] {segment.from(), segment.to()}
        : new double[] {segment.from(), segment.distance(0.5), segment.to()};
  }

  void stationForces(double[] values, int first) {
    double[] q = law.forces;
    int at = first;
    double overLength = 1 / chord.length;
    for (int place = 0; place <= 2; place += loaded ? 1 : 2) {
      double share = place / 2.0;
      values[at] = q[U];
      values[at + 1] = -(q[ZI] + q[ZJ]) * overLength;
      values[at + 2] = (q[YI] + q[YJ]) * overLength;
      values[at + 3] = q[T];
      values[at + 4] = (share - 1) * q[YI] + share * q[YJ];
      values[at + 5] = (share - 1) * q[ZI] + share * q[ZJ];
      values[at + 6] = (share - 1) * q[WI] + share * q[WJ];
      if (loaded) {
        addLoads(place, values, at);
        // Span loads act at the centroid, and so have a torque about the shear centre.
        PlanePoint centre = properties.section().constants().shearCentre();
        values[at + 3] +=
            centre.z() * loads.shear(place).dot(chord.ey)
                - centre.y() * loads.shear(place).dot(chord.ez);
      }
      toDrawnAxes(values, at + 1);
      toDrawnAxes(values, at + 4);
      at += Element.STATION_VALUES;
    }
  }

  /** Turns the y and z components of a vector from the principal axes into the drawn ones. */
  private void toDrawnAxes(double[] values, int at) {
    if (angle != 0) {
      PlanePoint drawn = new PlanePoint(values[at], values[at + 1]).turned(angle);
      values[at] = drawn.y();
      values[at + 1] = drawn.z();
    }
  }

  private void addLoads(int place, double[] values, int at) {
    values[at] += loads.shear(place).dot(chord.ex);
    values[at + 1] += loads.shear(place).dot(chord.ey);
    values[at + 2] += loads.shear(place).dot(chord.ez);
    values[at + 4] += loads.moment(place).dot(chord.ez);
    values[at + 5] -= loads.moment(place).dot(chord.ey);
    if (place == 1) {
      Rigidities r = properties.rigidities();
      values[at + 6] *= bimomentDecay(r);
      if (properties.geometry().bows()) {
        values[at + 4] += bowingMoment(YI, -loads.midDeflection().dot(chord.ez), r.bendingY());
        values[at + 5] += bowingMoment(ZI, loads.midDeflection().dot(chord.ey), r.bendingZ());
      }
    }
  }

  /** In mixed torsion the bimoment at the middle is the ends' mean over cosh(mu). */
  private double bimomentDecay(Rigidities r) {
    double mu = segment.length() / 2 * Math.sqrt(r.torsion() / r.warping());
    return r.warping() == 0 ? 0 : 1 / Math.cosh(mu);
  }

  /** Returns N times the deflection at the middle, which N itself amplifies. */
  private double bowingMoment(int first, double fixedDeflection, double rigidity) {
    double length = segment.length();
    double axial = law.forces[U];
    double single = law.elasticPart[first] - law.elasticPart[first + 1];
    double bubble = (fixedDeflection - axial * Math.pow(length, 3) * single / 384) / rigidity;
    double amplification = 1 / (1 + axial * length * length / (42 * rigidity));
    return axial * (length * single / 8 + bubble * amplification);
  }

  List<Hinge> hinges() {
    List<Hinge> hinges = new ArrayList<>();
    HingeRule rule = law.sections.rule();
    if (rule.isSpread()) {
      double edge = loads.isEmpty() ? 0.5 : 0.25;
      hinges.add(zone(0, shares(rule, 0, edge)));
      if (!loads.isEmpty()) {
        hinges.add(zone(0.5, shares(rule, edge, 1 - edge)));
      }
      hinges.add(zone(1, shares(rule, 1 - edge, 1)));
    } else if (rule.isPlaced()) {
      Arrays.stream(rule.points()).distinct().forEach(at -> hinges.add(placed(rule, at)));
    } else if (rule.count() > 0) {
      hinges.add(new Zone(place(0), segment.from(), this, 0, rule.toStart(), 0, 0));
      hinges.add(new Zone(place(1), segment.to(), this, 1, rule.toEnd(), 1, 1));
    }
    for (EndSpring spring : law.springs) {
      if (!spring.isRelease()) {
        hinges.add(new SpringHinge(spring, segment.distance(spring.component % 2)));
      }
    }
    return hinges;
  }

  /** Sections at one place count as one, with the fibres of the first. */
  private Hinge placed(HingeRule rule, double at) {
    int[] here = IntStream.range(0, rule.count()).filter(k -> rule.points()[k] == at).toArray();
    double[] weights = new double[rule.count()];
    Arrays.stream(here).forEach(k -> weights[k] = rule.weights()[k]);
    return new Zone(
        place(at), segment.distance(at), this, here[0], weights, here[0], here[here.length - 1]);
  }

  /** Returns the weights of the sections in a stretch. One on its inner border counts half. */
  private static double[] shares(HingeRule rule, double from, double to) {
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
    while (own >= 0 && Math.abs(law.sections.rule().points()[own] - at) > 1e-9) {
      own--;
    }
    return new Zone(place(at), segment.distance(at), this, own, weights, first, last);
  }

  private String place(double at) {
    if (at == 0 && segment.first()) {
      return "start";
    }
    return at == 1 && segment.last() ? "end" : "span";
  }

  /**
   * The sections from first to last, and the plastic deformation that the weights give them.
   *
   * @param own the section at the place itself, or -1
   */
  private record Zone(
      String place,
      double distance,
      BeamResults beam,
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
      List<Section> hinges = beam.properties.yielding().hinges();
      Section section = hinges.isEmpty() ? beam.properties.section() : hinges.get(own);
      SectionRow row = beam.law.sections;
      row.strains(own, beam.law.forces, values, at);
      for (int c = 0; c < 3; c++) {
        values[at + c] += section.releaseStrain(c);
        for (int k = own + 1; row.rule().isPlaced() && k <= last; k++) {
          values[at + c] += row.plasticOverLength(k, c) / beam.segment.length();
        }
      }
      beam.toDrawnAxes(values, at + 1);
      PlanePoint centroid = section.axes().centroid();
      values[at] += centroid.y() * values[at + 2] - centroid.z() * values[at + 1];
    }

    @Override
    public double yieldedShare() {
      double most = 0;
      for (int k = first; k <= last; k++) {
        most = Math.max(most, beam.law.sections.yieldedShare(k));
      }
      return most;
    }

    @Override
    public double plastic(int component) {
      double angle = beam.angle;
      if (component == 0 || angle == 0) {
        return principal(component);
      }
      PlanePoint drawn = new PlanePoint(principal(1), principal(2)).turned(angle);
      return component == 1 ? drawn.y() : drawn.z();
    }

    private double principal(int component) {
      double sum = 0;
      for (int k = 0; k < weights.length; k++) {
        sum += weights[k] * beam.law.sections.plasticOverLength(k, component);
      }
      return sum;
    }
  }

  /** A connection. It reports its whole rotation, with the sign of the section's moment. */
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
      double sign = spring.component % 2 == 0 ? -1 : 1;
      return component == spring.component / 2 ? sign * spring.rotation() : 0;
    }
  }
}
