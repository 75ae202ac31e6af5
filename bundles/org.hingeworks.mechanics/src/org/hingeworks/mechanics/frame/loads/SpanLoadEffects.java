package org.hingeworks.mechanics.frame.loads;

import static org.hingeworks.mechanics.frame.basic.Basic.END;
import static org.hingeworks.mechanics.frame.basic.Basic.YI;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.transformation.CoordinateTransformation;
import org.hingeworks.numerics.Vec3;

/**
 * What the span loads do to one element, as a simply supported beam. Each effect is the integral of
 * the loads times an influence line. It is kept as a global vector, whose component along a present
 * local axis is the effect in that plane, so that the loads keep their direction.
 *
 * <p>A load along +y or +z gives a positive slope at the start and a positive sagging moment.
 */
public final class SpanLoadEffects {
  // Influence lines, each without its factor 1 / EI.
  private static final int REACTION = 0;
  private static final int ZONE_MOMENT = 2;
  private static final int SLOPE = 4;
  private static final int BOWING = 6;
  private static final int MID_DEFLECTION = 8;

  /** The first of a shear and a moment for each place: the start, middle, end and sections. */
  private static final int PLACES = 9;

  /** The effects at the start, the middle and the end come before those at the sections. */
  public static final int STATIONS = 3;

  /** A receiver of the forces of the simply supported element at its points. */
  @FunctionalInterface
  public interface Receiver {
    void load(int point, double axial, double momentY, double momentZ);
  }

  /** A receiver of the elastic beam's bending under the loads. */
  @FunctionalInterface
  public interface Bending {
    /**
     * Sets the effect of the span loads in one plane.
     *
     * @param first YI or ZI
     * @param rotationI the end rotation of the simply supported beam
     * @param bowingI the shortening for a unit end rotation, from the fixed-ended beam's deflection
     */
    void load(int first, double rotationI, double rotationJ, double bowingI, double bowingJ);
  }

  private final ElementPosition position;
  private final Rigidities rigidities;
  private final double[] places;
  private final LoadIntegrals integrals;
  private final Vec3[] effects;
  private final Vec3 work = new Vec3();

  /** For each plane, what the axial force adds to the moment of the loads at each section. */
  private Vec3[][] amplified = {};

  /** For each plane, what the axial force adds to the slopes at the two ends, times E I. */
  private Vec3[][] steeper = {};

  public SpanLoadEffects(
      ElementPosition position, Rigidities rigidities, double[] points, List<SpanLoad> loads) {
    this.position = position;
    this.rigidities = rigidities;
    places = Arrays.copyOf(new double[] {0, 0.5, 1}, STATIONS + points.length);
    System.arraycopy(points, 0, places, STATIONS, points.length);
    integrals =
        new LoadIntegrals(
            loads, loads.isEmpty() ? SLOPE : PLACES + 2 * places.length, this::integrate);
    effects = integrals.sums;
  }

  private double[] integrate(SpanLoad load) {
    double l = position.length();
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
    double earliest = position.first() ? Double.NEGATIVE_INFINITY : position.from();
    double latest = position.last() ? Double.POSITIVE_INFINITY : position.to();
    addZone(load, 0, position.from(), earliest, start(0), values);
    addZone(load, 1, position.to(), start(1), latest, values);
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
    return load.weighted(x -> line.applyAsDouble(position.share(x)), start(from), start(to));
  }

  /** Returns where a stretch starts. A point load on a node counts with the element before it. */
  private double start(double share) {
    double margin = 1e-9 * position.length();
    return position.distance(share) + (share == 1 ? -margin : share == 0 ? margin : 0);
  }

  public boolean isEmpty() {
    return integrals.isEmpty();
  }

  public void scale(double[] factors) {
    integrals.scale(factors);
  }

  /** Sets what the axial force adds to the loads' moments, by plane and then by section. */
  public void amplify(Vec3[][] added) {
    amplified = added;
  }

  /** Sets what the axial force adds to the slopes, for a body that does not work that out. */
  public void steepen(Vec3[][] added) {
    steeper = added;
  }

  /** Hands the end rotations and the bowing to the elastic beam, in the present axes. */
  public void bend(CoordinateTransformation transformation, Bending beam) {
    loadPlane(beam, 0, transformation.acrossZ(), -1 / rigidities.bendingY());
    loadPlane(beam, 1, transformation.acrossY(), 1 / rigidities.bendingZ());
  }

  /** A rotation about y is minus the slope. */
  private void loadPlane(Bending beam, int plane, Vec3 axis, double factor) {
    double start = effects[SLOPE].dot(axis);
    double end = effects[SLOPE + 1].dot(axis);
    if (steeper.length > 0) {
      start += steeper[plane][0].dot(axis);
      end += steeper[plane][1].dot(axis);
    }
    beam.load(
        YI + 2 * plane,
        factor * start,
        factor * end,
        factor * effects[BOWING].dot(axis),
        factor * effects[BOWING + 1].dot(axis));
  }

  /** Hands the section forces at each point to a receiver, in the present axes. */
  public void apply(CoordinateTransformation transformation, Receiver receiver) {
    for (int k = STATIONS; k < places.length; k++) {
      double aboutY = moment(k).dot(transformation.ez);
      double aboutZ = -moment(k).dot(transformation.ey);
      if (amplified.length > 0) {
        aboutY += amplified[0][k - STATIONS].dot(transformation.ez);
        aboutZ -= amplified[1][k - STATIONS].dot(transformation.ey);
      }
      receiver.load(k - STATIONS, shear(k).dot(transformation.ex), aboutY, aboutZ);
    }
  }

  /** Adds the forces with which the two ends hold the loads. */
  public void addReactions(double[] ends) {
    work.set(effects[REACTION]).scale(-1).addTo(ends, 0);
    work.set(effects[REACTION + 1]).scale(-1).addTo(ends, END);
  }

  /** Returns the loads on a rigid zone times their signed distances from the flexible part. */
  public Vec3 zoneMoment(int end) {
    return effects[ZONE_MOMENT + end];
  }

  /** Returns the section force at the start (0), the middle (1) or the end (2). */
  public Vec3 shear(int place) {
    return effects[PLACES + 2 * place];
  }

  public Vec3 moment(int place) {
    return effects[PLACES + 2 * place + 1];
  }

  /** Returns EI times the deflection at the middle of the beam with fixed ends. */
  public Vec3 midDeflection() {
    return effects[MID_DEFLECTION];
  }
}
