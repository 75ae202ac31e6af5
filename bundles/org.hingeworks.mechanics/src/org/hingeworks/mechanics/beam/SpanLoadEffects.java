package org.hingeworks.mechanics.beam;

import static org.hingeworks.mechanics.beam.Basic.END;
import static org.hingeworks.mechanics.beam.Basic.YI;
import static org.hingeworks.mechanics.beam.Basic.ZI;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.numerics.Vec3;

/**
 * What the span loads do to one element, as a simply supported beam. Each effect is the integral of
 * the loads times an influence line. It is kept as a global vector, whose component along a present
 * local axis is the effect in that plane, so that the loads keep their direction.
 *
 * <p>A load along +y or +z gives a positive slope at the start and a positive sagging moment.
 */
final class SpanLoadEffects {
  // Influence lines, each without its factor 1 / EI.
  private static final int REACTION = 0;
  private static final int ZONE_MOMENT = 2;
  private static final int SLOPE = 4;
  private static final int BOWING = 6;
  private static final int MID_DEFLECTION = 8;

  /** Then a shear and a moment for each place: the start, the middle, the end, the sections. */
  private static final int PLACES = 9;

  /** The effects at the start, the middle and the end come before those at the sections. */
  static final int STATIONS = 3;

  private final ElementPosition segment;
  private final Rigidities rigidities;
  private final double[] places;
  private final LoadIntegrals integrals;
  private final Vec3[] effects;
  private final Vec3 work = new Vec3();

  /** For each plane, what the axial force adds to the moment of the loads at each section. */
  private Vec3[][] amplified = {};

  SpanLoadEffects(
      ElementPosition segment, Rigidities rigidities, IntegrationRule rule, List<SpanLoad> loads) {
    this.segment = segment;
    this.rigidities = rigidities;
    places = Arrays.copyOf(new double[] {0, 0.5, 1}, STATIONS + rule.count());
    System.arraycopy(rule.points(), 0, places, STATIONS, rule.count());
    integrals =
        new LoadIntegrals(
            loads, loads.isEmpty() ? SLOPE : PLACES + 2 * places.length, this::integrate);
    effects = integrals.sums;
  }

  private double[] integrate(SpanLoad load) {
    double l = segment.length();
    double cube = l * l * l;
    double[] values = new double[PLACES + 2 * places.length];
    values[REACTION] = over(load, a -> 1 - a, 0, 1);
    values[REACTION + 1] = over(load, a -> a, 0, 1);
    values[SLOPE] = l * l / 6 * over(load, a -> a * (1 - a) * (2 - a), 0, 1);
    values[SLOPE + 1] = -l * l / 6 * over(load, a -> a * (1 - a) * (1 + a), 0, 1);
    values[BOWING] = cube * over(load, a -> bubble(a), 0, 1);
    values[BOWING + 1] = -cube * over(load, a -> bubble(1 - a), 0, 1);
    values[MID_DEFLECTION] =
        cube / 48 * over(load, a -> a * a * (3 - 4 * a), 0, 0.5)
            + cube / 48 * over(load, a -> (1 - a) * (1 - a) * (4 * a - 1), 0.5, 1);
    for (int k = 0; k < places.length; k++) {
      double before = over(load, a -> a, 0, places[k]);
      double after = over(load, a -> 1 - a, places[k], 1);
      values[PLACES + 2 * k] = after - before;
      values[PLACES + 2 * k + 1] = l * (before * (1 - places[k]) + after * places[k]);
    }
    double earliest = segment.first() ? Double.NEGATIVE_INFINITY : segment.from();
    double latest = segment.last() ? Double.POSITIVE_INFINITY : segment.to();
    addZone(load, 0, segment.from(), earliest, start(0), values);
    addZone(load, 1, segment.to(), start(1), latest, values);
    return values;
  }

  /** The fixed-ended deflection under the load that a unit N makes of a unit start rotation. */
  private static double bubble(double a) {
    return a * a * (1 - a) * (1 - a) * (1 / 15.0 - a / 20);
  }

  private static void addZone(
      SpanLoad load, int end, double face, double from, double to, double[] values) {
    values[REACTION + end] += load.weighted(x -> 1, from, to);
    values[ZONE_MOMENT + end] = load.weighted(x -> x - face, from, to);
  }

  private double over(SpanLoad load, DoubleUnaryOperator line, double from, double to) {
    return load.weighted(x -> line.applyAsDouble(segment.share(x)), start(from), start(to));
  }

  /** Returns where a stretch starts. A point load on a node counts with the element before it. */
  private double start(double share) {
    double margin = 1e-9 * segment.length();
    return segment.distance(share) + (share == 1 ? -margin : share == 0 ? margin : 0);
  }

  boolean isEmpty() {
    return integrals.isEmpty();
  }

  void scale(double[] factors) {
    integrals.scale(factors);
  }

  /** Sets what the axial force adds to the loads' moments, by plane and then by section. */
  void amplify(Vec3[][] added) {
    amplified = added;
  }

  /** Hands the effects in the present axes to the law. Rotation about y is minus the slope. */
  void apply(CoordinateTransformation chord, SeriesSystem law) {
    loadPlane(law.elastic, YI, chord.acrossZ(), -1 / rigidities.bendingY());
    loadPlane(law.elastic, ZI, chord.acrossY(), 1 / rigidities.bendingZ());
    for (int k = STATIONS; k < places.length; k++) {
      double aboutY = moment(k).dot(chord.ez);
      double aboutZ = -moment(k).dot(chord.ey);
      if (amplified.length > 0) {
        aboutY += amplified[0][k - STATIONS].dot(chord.ez);
        aboutZ -= amplified[1][k - STATIONS].dot(chord.ey);
      }
      law.sections.load(k - STATIONS, shear(k).dot(chord.ex), aboutY, aboutZ);
    }
    law.sections.passLoads();
    EndCompliance joints = law.joints;
    if (joints != null) {
      joints.load(chord, shear(0), shear(2));
    }
  }

  private void loadPlane(ElasticBeam law, int first, Vec3 axis, double factor) {
    law.load(
        first,
        factor * effects[SLOPE].dot(axis),
        factor * effects[SLOPE + 1].dot(axis),
        factor * effects[BOWING].dot(axis),
        factor * effects[BOWING + 1].dot(axis));
  }

  /** Gives the end rotations of the simply supported elastic beam, as basic deformations. */
  void endRotations(CoordinateTransformation chord, double[] v) {
    for (int end = 0; end < 2; end++) {
      v[YI + end] = -effects[SLOPE + end].dot(chord.ez) / rigidities.bendingY();
      v[ZI + end] = effects[SLOPE + end].dot(chord.ey) / rigidities.bendingZ();
    }
  }

  /** Adds the forces with which the two ends hold the loads. */
  void addReactions(double[] ends) {
    work.set(effects[REACTION]).scale(-1).addTo(ends, 0);
    work.set(effects[REACTION + 1]).scale(-1).addTo(ends, END);
  }

  /** Returns the loads on a rigid zone times their signed distances from the flexible part. */
  Vec3 zoneMoment(int end) {
    return effects[ZONE_MOMENT + end];
  }

  /** Returns the section force at the start (0), the middle (1) or the end (2). */
  Vec3 shear(int place) {
    return effects[PLACES + 2 * place];
  }

  Vec3 moment(int place) {
    return effects[PLACES + 2 * place + 1];
  }

  /** Returns EI times the deflection at the middle of the beam with fixed ends. */
  Vec3 midDeflection() {
    return effects[MID_DEFLECTION];
  }
}
