package org.hingeworks.mechanics.frame.element;

import static org.hingeworks.mechanics.frame.basic.Basic.T;
import static org.hingeworks.mechanics.frame.basic.Basic.U;
import static org.hingeworks.mechanics.frame.basic.Basic.WI;
import static org.hingeworks.mechanics.frame.basic.Basic.WJ;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;
import static org.hingeworks.mechanics.frame.basic.Basic.YJ;
import static org.hingeworks.mechanics.frame.basic.Basic.ZI;
import static org.hingeworks.mechanics.frame.basic.Basic.ZJ;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.geometry.PlanePoint;
import org.hingeworks.core.units.Units;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.mechanics.element.Heat;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.guards.BucklingGuard;
import org.hingeworks.mechanics.frame.loads.SpanLoadEffects;
import org.hingeworks.mechanics.frame.loads.SpanMoments;
import org.hingeworks.mechanics.frame.state.SeriesSystem;
import org.hingeworks.mechanics.frame.transformation.CoordinateTransformation;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.mechanics.material.HeatedMaterial;

/** The results of a frame element: its forces at its stations, its hinges and its warnings. */
final class FrameResults {
  private static final String BUCKLING =
      " of the Euler load of an element, which cannot buckle between its ends. Give the member"
          + " divisions, and a camber or sweep";
  private static final String HALF_BUCKLING = "compression passed half" + BUCKLING;

  private static final String SOFTENING =
      "a section passed its peak where no hinge length applies, so the fall of strength depends on"
          + " the points. Use the spread form, with a cut there and elements over twice the hinge"
          + " length";

  static final String TOO_HOT =
      "the loads together make it hotter than its material's data reach. Lower them";
  private static final String COLD_TORSION =
      "St Venant's stiffness of an open section stays the cold one, so lateral buckling comes"
          + " too late. Use 'as curved', or a plane model";

  /** A cubic deflection is accurate up to this share of the Euler load. */
  private static final double CUBIC = 0.5;

  /** A body with its own system in this many elements shows its span loads by their ends alone. */
  private static final int FINE_DIVISIONS = 4;

  /** The factor on compression for the buckling guard. A hot element bows less than it should. */
  private double hotFactor = 1;

  private Heat heat = Heat.NONE;
  private final BucklingGuard guard;
  private final ElementPosition position;
  private final FrameProperties properties;
  private final CoordinateTransformation transformation;
  private final SeriesSystem series;
  private final ElementSpan span;
  private final SpanLoadEffects loads;
  private final boolean loaded;
  private final boolean reportsMiddle;

  /** From the drawn axes to the principal ones. */
  private final double angle;

  FrameResults(ElementPosition position, FrameProperties properties, ElementSpan span) {
    this.position = position;
    this.properties = properties;
    this.span = span;
    transformation = span.transformation;
    series = span.series;
    loads = span.loads;
    loaded = !loads.isEmpty();
    angle = properties.section().axes().angle();
    reportsMiddle = loaded && (!series.isCustom() || position.count() < FINE_DIVISIONS);
    double share = accurateCompression();
    guard =
        new BucklingGuard(
            properties.section(),
            position.axes(),
            properties.planeNormal(),
            position.length(),
            share,
            share == CUBIC || Double.isInfinite(share)
                ? HALF_BUCKLING
                : "compression passed " + Units.of("%").format(share) + BUCKLING);
  }

  /** Returns the share of its Euler load up to which the element is accurate. */
  private double accurateCompression() {

    if (properties.geometry() == Geometry.LINEAR) {
      return Double.POSITIVE_INFINITY;
    }
    if (!series.isCustom()) {
      return CUBIC;
    }
    // The frame does not see an element buckle between its connections.
    double share = series.body.system().accurateCompression();
    share = properties.ends().hasConnections() ? Math.min(share, CUBIC) : share;
    return loaded ? Math.min(share, SpanMoments.MOST_COMPRESSION) : share;
  }

  boolean deformsInShear() {
    return properties.rigidities().shearFlexibilityZ() > 0;
  }

  /** Shows the committed axial force to the guard. */
  void commit() {
    guard.observe(series.forces[U] * hotFactor);
  }

  void transfer(StateStream stream) {
    guard.transfer(stream);
  }

  /** Notes the temperature, and returns it in the principal axes. */
  Heat heat(Heat drawn) {
    heat = drawn;
    if (!series.isCustom() && properties.section().material() instanceof HeatedMaterial material) {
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

    return series.sections.softensOutsideHinge()
        ? Optional.of(SOFTENING)
        : series.body.system().caution().or(guard::caution);
  }

  double[] stations() {
    return !reportsMiddle
        ? new double[] {position.from(), position.to()}
        : new double[] {position.from(), position.distance(0.5), position.to()};
  }

  void stationForces(double[] values, int first) {
    stationForces(series.forces, loaded, values, first);
  }

  /** Writes what a change of the basic forces adds at the stations. */
  void linearStationForces(double[] change, double[] values, int first) {
    stationForces(change, false, values, first);
  }

  private void stationForces(double[] q, boolean withLoads, double[] values, int first) {
    int at = first;
    double overLength = 1 / transformation.length;
    for (int place = 0; place <= 2; place += reportsMiddle ? 1 : 2) {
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
        PlanePoint centre = properties.shearCentre();
        values[at + 3] +=
            centre.z() * loads.shear(place).dot(transformation.ey)
                - centre.y() * loads.shear(place).dot(transformation.ez);
      }
      turn(angle, values, at + 1);
      turn(angle, values, at + 4);
      at += Capability.Stations.VALUES;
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
    values[at] += loads.shear(place).dot(transformation.ex);
    values[at + 1] += loads.shear(place).dot(transformation.ey);
    values[at + 2] += loads.shear(place).dot(transformation.ez);
    values[at + 4] += loads.moment(place).dot(transformation.ez);
    values[at + 5] -= loads.moment(place).dot(transformation.ey);
    AxialSpanLoad axialLoad = span.axialLoad;
    if (axialLoad != null) {
      values[at + 1] += axialLoad.shear(1);
      values[at + 2] += axialLoad.shear(0);
    }
  }

  /** Adds the axial force times the deflection to the moments at the middle. */
  private void addDeflection(double[] q, boolean withLoads, double[] values, int at) {
    for (int plane = 0; plane < 2; plane++) {
      double share = span.moments.eulerShare(plane, series.forces[U]);
      int first = YI + 2 * plane;
      values[at + 4 + plane] +=
          withLoads
              ? span.moments.added(plane, q, 0.5)
              : SpanMoments.addedToEndMoments(share, -q[first], q[first + 1], 0.5);
    }
  }

  /** In mixed torsion the bimoment at the middle is the ends' mean over cosh(mu). */
  private double bimomentDecay(Rigidities r) {
    double mu = position.length() / 2 * Math.sqrt(r.torsion() / r.warping());
    return r.warping() == 0 ? 0 : 1 / Math.cosh(mu);
  }

  /** Returns the rows of the body, and that of the moments that peak in the span, if they can. */
  List<Readout> readouts() {

    List<Readout> all = new ArrayList<>(series.body.system().readouts());
    all.addAll(SpanPeaks.of(position, properties, span.moments, series.forces));
    return all;
  }

  List<Hinge> hinges() {
    return new SectionHinges(position, properties, series, loaded).list();
  }
}
