package org.hingeworks.mechanics.frame.element;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hingeworks.mechanics.element.SpanLoad;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.basic.ElementPosition;
import org.hingeworks.mechanics.frame.loads.LoadIntegrals;
import org.hingeworks.mechanics.frame.state.SeriesSystem;
import org.hingeworks.mechanics.frame.transformation.CoordinateTransformation;
import org.hingeworks.mechanics.frame.transformation.Geometry;
import org.hingeworks.numerics.Vec3;

/**
 * What span loads along an element, such as a column's own weight, do to its stability. They add
 * N0(x) to its mean axial force, and so N0 (psi + w')^2 / 2 to its energy, for the turn psi of its
 * chord and its cubic deflection w. The term in w'^2 goes to the elastic beam. The term in psi w'
 * gives a pair of shears here, and end moments as the loads turn against the chord. One element
 * then gives Greenhill's load of 1881 within 1 %.
 */
final class AxialSpanLoad {
  /** The influence lines: for the slopes' products SS, SD and DD, and for the deflections S, D. */
  private static final List<DoubleUnaryOperator> LINES =
      List.of(
          x -> (x * x * x - x) / 24,
          x -> (1 + 2 * x * x - 3 * Math.pow(x, 4)) / 64,
          x -> (9 * Math.pow(x, 5) - 10 * x * x * x + x) / 160,
          x -> (1 - x * x) / 8,
          x -> (x * x * x - x) / 8);

  private static final int DEFLECTIONS = 3;

  private final CoordinateTransformation transformation;
  private final SeriesSystem series;
  private final LoadIntegrals integrals;
  private final double[] slopeProducts = new double[DEFLECTIONS];

  /** The moment on the chord for a unit of each mode, and for a small motion the chord's turns. */
  private final double[] levers = new double[2];

  private final double[] turns = new double[2];
  private final Vec3 work = new Vec3();

  private AxialSpanLoad(
      ElementPosition position,
      CoordinateTransformation transformation,
      SeriesSystem series,
      List<SpanLoad> loads) {
    this.transformation = transformation;
    this.series = series;
    integrals =
        new LoadIntegrals(
            loads,
            LINES.size(),
            load -> LINES.stream().mapToDouble(line -> integral(position, load, line)).toArray());
    series.elastic.varyAxialForce(slopeProducts);
  }

  /**
   * Returns the effect of the loads, if one acts along the element and the axial force bends it.
   */
  static Optional<AxialSpanLoad> of(
      ElementPosition position,
      Geometry geometry,
      CoordinateTransformation transformation,
      SeriesSystem series,
      List<SpanLoad> loads) {
    return geometry.bows()
            && loads.stream().anyMatch(l -> Math.abs(l.direction().dot(position.axes().x())) > 0.01)
        ? Optional.of(new AxialSpanLoad(position, transformation, series, loads))
        : Optional.empty();
  }

  /** The lines take x from -1 at the start to 1 at the end. */
  private static double integral(
      ElementPosition position, SpanLoad load, DoubleUnaryOperator line) {
    return position.length()
        * load.weighted(
            at -> line.applyAsDouble(2 * position.share(at) - 1), position.from(), position.to());
  }

  void scale(double[] factors) {
    integrals.scale(factors);
  }

  /** Resolves the integrals of the loads along the present chord. */
  void apply() {
    for (int i = 0; i < DEFLECTIONS; i++) {
      slopeProducts[i] = integrals.sums[i].dot(transformation.ex);
    }
    levers[0] = integrals.sums[DEFLECTIONS].dot(transformation.ex);
    levers[1] = integrals.sums[DEFLECTIONS + 1].dot(transformation.ex);
  }

  /** Returns the shear along z (plane 0) or y (plane 1) that the deflection of the loads adds. */
  double shear(int plane) {
    double start = series.bodyPart[Basic.YI + 2 * plane];
    double end = series.bodyPart[Basic.YI + 2 * plane + 1];
    return (2 * plane - 1)
        * (levers[0] * (start - end) + levers[1] * (start + end))
        / transformation.length;
  }

  /** Adds those shears to the forces on the two ends. */
  void addShears(double[] ends) {
    addPair(shear(1), shear(0), ends);
  }

  private void addPair(double alongY, double alongZ, double[] ends) {
    transformation.global(0, alongY, alongZ, work).addTo(ends, Basic.END);
    work.scale(-1).addTo(ends, 0);
  }

  private double flexibility(int plane, int mode) {
    return levers[mode] / series.elastic.modeStiffness(Basic.YI + 2 * plane + mode);
  }

  /** Adds to the change of the deformations what the loads do as the chord turns against them. */
  void varyDeformations(double[] motion, double[] change) {
    turns[0] =
        -CoordinateTransformation.relative(motion, work).dot(transformation.ez)
            / transformation.length;
    turns[1] = work.dot(transformation.ey) / transformation.length;
    for (int plane = 0; plane < 2; plane++) {
      double single = flexibility(plane, 0) * turns[plane] / 2;
      double twofold = flexibility(plane, 1) * turns[plane] / 2;
      change[Basic.YI + 2 * plane] += twofold + single;
      change[Basic.YI + 2 * plane + 1] += twofold - single;
    }
  }

  /** Adds the change of the shears, for that motion and its change of the basic forces. */
  void varyShears(double[] forceChange, double[] ends) {
    addPair(momentChange(1, forceChange), -momentChange(0, forceChange), ends);
  }

  private double momentChange(int plane, double[] dq) {
    double start = dq[Basic.YI + 2 * plane];
    double end = dq[Basic.YI + 2 * plane + 1];
    return (flexibility(plane, 0) * ((start - end) / 2 - levers[0] * turns[plane])
            + flexibility(plane, 1) * ((start + end) / 2 - levers[1] * turns[plane]))
        / transformation.length;
  }
}
