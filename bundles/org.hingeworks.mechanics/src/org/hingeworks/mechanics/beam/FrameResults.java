package org.hingeworks.mechanics.beam;

import static org.hingeworks.mechanics.beam.Basic.T;
import static org.hingeworks.mechanics.beam.Basic.U;
import static org.hingeworks.mechanics.beam.Basic.WI;
import static org.hingeworks.mechanics.beam.Basic.WJ;
import static org.hingeworks.mechanics.beam.Basic.YI;
import static org.hingeworks.mechanics.beam.Basic.YJ;
import static org.hingeworks.mechanics.beam.Basic.ZI;
import static org.hingeworks.mechanics.beam.Basic.ZJ;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.material.HeatedMaterial;

/** What a beam reports: its forces at its ends and, if it has span loads, its middle; cautions. */
final class FrameResults {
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
  private final ElementPosition segment;
  private final FrameProperties properties;
  private final CoordinateTransformation chord;
  private final SeriesSystem law;
  private final ElementSpan span;
  private final SpanLoadEffects loads;
  private final boolean loaded;

  /** From the drawn axes to the principal ones. */
  private final double angle;

  FrameResults(
      ElementPosition segment,
      FrameProperties properties,
      CoordinateTransformation chord,
      SeriesSystem law,
      ElementSpan span) {
    this.segment = segment;
    this.properties = properties;
    this.chord = chord;
    this.law = law;
    this.span = span;
    loads = span.loads;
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
    stationForces(law.forces, loaded, values, first);
  }

  /** Writes what a change of the basic forces adds at the stations. */
  void linearStationForces(double[] change, double[] values, int first) {
    stationForces(change, false, values, first);
  }

  private void stationForces(double[] q, boolean withLoads, double[] values, int first) {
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
      if (place == 1) {
        values[at + 6] *= bimomentDecay(properties.rigidities());
        addDeflection(q, withLoads, values, at);
      }
      if (withLoads) {
        addLoads(place, values, at);
        // Span loads act at the centroid, and so have a torque about the shear centre.
        PlanePoint centre = properties.section().constants().shearCentre();
        values[at + 3] +=
            centre.z() * loads.shear(place).dot(chord.ey)
                - centre.y() * loads.shear(place).dot(chord.ez);
      }
      turn(angle, values, at + 1);
      turn(angle, values, at + 4);
      at += Element.STATION_VALUES;
    }
  }

  /** Turns the y and z components of a vector from the principal axes into the drawn ones. */
  static void turn(double angle, double[] values, int at) {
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
    AxialSpanLoad axialLoad = span.axialLoad;
    if (axialLoad != null) {
      values[at + 1] += axialLoad.shear(1);
      values[at + 2] += axialLoad.shear(0);
    }
  }

  /** Adds the axial force times the deflection to the moments at the middle. */
  private void addDeflection(double[] q, boolean withLoads, double[] values, int at) {
    for (int plane = 0; plane < 2; plane++) {
      double share = span.moments.eulerShare(plane, law.forces[U]);
      int first = YI + 2 * plane;
      values[at + 4 + plane] +=
          withLoads
              ? span.moments.added(plane, q, 0.5)
              : SpanMoments.addedToEndMoments(share, -q[first], q[first + 1], 0.5);
    }
  }

  /** In mixed torsion the bimoment at the middle is the ends' mean over cosh(mu). */
  private double bimomentDecay(Rigidities r) {
    double mu = segment.length() / 2 * Math.sqrt(r.torsion() / r.warping());
    return r.warping() == 0 ? 0 : 1 / Math.cosh(mu);
  }

  /** Returns its row of the moments that peak between its ends, if they can. */
  List<Readout> peaks() {
    return SpanPeaks.of(segment, properties, span.moments, law.forces);
  }

  List<Hinge> hinges() {
    return new SectionHinges(segment, properties, law, loaded).list();
  }
}
