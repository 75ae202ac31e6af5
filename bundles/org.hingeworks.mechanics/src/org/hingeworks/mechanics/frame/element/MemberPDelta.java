package org.hingeworks.mechanics.frame.element;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.formulation.IntegrationRule;
import org.hingeworks.mechanics.frame.basic.Basic;
import org.hingeworks.mechanics.frame.basic.Rigidities;
import org.hingeworks.mechanics.frame.body.StabilityFunctions;
import org.hingeworks.mechanics.frame.loads.SpanLoadEffects;
import org.hingeworks.mechanics.frame.loads.SpanMoments;
import org.hingeworks.mechanics.frame.state.SeriesSystem;
import org.hingeworks.mechanics.frame.transformation.CoordinateTransformation;
import org.hingeworks.numerics.Vec3;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The P-delta effect within one element, which keeps its equations up with its axial force N
 * (Timoshenko and Gere 1961, 1.11). Its inner sections get the moments of the elastic beam-column,
 * for an N that is renewed whenever those would change by 2 %, or by 0.4 % once they crack or
 * yield. Its elastic beam takes the {@link StabilityFunctions} for good once N, or its sag, is too
 * large for the series.
 */
final class MemberPDelta {
  private static final double RENEWAL = 0.02;
  private static final double INELASTIC_RENEWAL = 0.004;

  /** The series in N are out by half a percent at this share of the Euler load in tension. */
  private static final double TAUT = 0.2;

  /** The shortening of a clamped beam under a uniform load is this times sag^2 / L: 256 / 105. */
  private static final double SAG_SHORTENING = 2.438;

  private static final int IS_TAUT = 2;
  private static final int MET = 3;

  private final Rigidities rigidities;
  private final double length;
  private final CoordinateTransformation transformation;
  private final SeriesSystem series;
  private final SpanLoadEffects loads;
  private final SpanMoments moments;
  private final boolean hasInnerSections;

  /** Whether the body is a formulation's own, and is given the end rotations of span loads. */
  private final boolean steepens;

  /**
   * For each plane, N over the Euler load as the sections have it; 1 with stability functions; and
   * for each plane the share from which changes count.
   */
  private final double[] state = new double[MET + 2];

  private final double[] committed = new double[MET + 2];
  private @Nullable StabilityFunctions taut;

  MemberPDelta(
      Rigidities rigidities,
      CoordinateTransformation transformation,
      SeriesSystem series,
      SpanLoadEffects loads,
      SpanMoments moments) {
    this.rigidities = rigidities;
    this.transformation = transformation;
    this.series = series;
    this.loads = loads;
    this.moments = moments;
    length = transformation.initialLength;
    IntegrationRule rule = series.sections.rule();
    steepens = series.isCustom() && !series.body.system().takesSpanForces() && !loads.isEmpty();
    hasInnerSections = rule.isSpread() || rule.isPlaced();
  }

  /** Hands the span loads in the present axes to the stability functions, if they are in use. */
  void applyLoads() {
    StabilityFunctions exact = taut;
    if (exact != null && state[IS_TAUT] > 0) {
      exact.load(transformation);
    }
  }

  /**
   * Follows the axial force of the last solution. Returns whether that must be found again.
   *
   * @param last whether the equations must stay as they are, so that this force only becomes the
   *     one from which changes count
   */
  boolean follow(boolean last) {
    double aboutY = moments.eulerShare(0, series.forces[Basic.U]);
    double aboutZ = moments.eulerShare(1, series.forces[Basic.U]);
    boolean dueY = isDue(0, aboutY);
    boolean dueZ = isDue(1, aboutZ);
    state[MET] = dueY ? aboutY : state[MET];
    state[MET + 1] = dueZ ? aboutZ : state[MET + 1];
    dueY &= !last;
    dueZ &= !last;

    boolean tautens = tautens(aboutY, aboutZ);
    if (tautens) {
      setTaut(true);
    }
    if (dueY || dueZ) {
      bend(dueY ? rounded(aboutY) : state[0], dueZ ? rounded(aboutZ) : state[1], true);
    }
    return tautens || dueY || dueZ;
  }

  /** On a grid, the statics do not follow small changes of N, and so the tangent stays exact. */
  private static double rounded(double share) {
    return Math.expm1(Math.rint(Math.log1p(share) / INELASTIC_RENEWAL) * INELASTIC_RENEWAL);
  }

  /** A plane in which nothing bends the beam does not count. */
  private boolean isBent(int plane) {
    int first = Basic.YI + 2 * plane;
    return Math.abs(series.bodyPart[first]) + Math.abs(series.bodyPart[first + 1]) > 1e-12
        || sag(plane) != 0;
  }

  private double sag(int plane) {
    return loads.isEmpty()
        ? 0
        : plane == 0
            ? loads.midDeflection().dot(transformation.ez) / rigidities.bendingY()
            : loads.midDeflection().dot(transformation.ey) / rigidities.bendingZ();
  }

  private boolean tautens(double aboutY, double aboutZ) {
    return state[IS_TAUT] == 0 && !series.isCustom() && (isTaut(0, aboutY) || isTaut(1, aboutZ));
  }

  private boolean isTaut(int plane, double share) {
    double slope = sag(plane) / length;
    double stretching = SAG_SHORTENING * slope * slope * rigidities.axial();
    return share > TAUT && isBent(plane) || moments.eulerShare(plane, stretching) > RENEWAL;
  }

  private boolean isDue(int plane, double share) {
    double change = Math.abs(share - state[MET + plane]) / (1 + share);
    return change > INELASTIC_RENEWAL
        && (steepens || hasInnerSections && (change > RENEWAL || series.sections.isActiveInSpan()))
        && isBent(plane);
  }

  private void setTaut(boolean exact) {
    state[IS_TAUT] = exact ? 1 : 0;
    if (exact && taut == null) {
      taut = new StabilityFunctions(rigidities, length, moments);
    }
    series.elastic.setTaut(exact ? taut : null);
  }

  /**
   * Gives the sections the statics of new Euler shares, and perhaps moves the plastic deformation.
   */
  private void bend(double aboutY, double aboutZ, boolean movesPlastic) {
    state[0] = aboutY;
    state[1] = aboutZ;
    series.sections.bend(aboutY, aboutZ, movesPlastic);
    amplifyLoads();
  }

  /** Works out again what N adds to the moments of the span loads, after either has changed. */
  void amplifyLoads() {
    if (steepens) {
      loads.steepen(
          new Vec3[][] {
            {moments.addedToSlope(state[0], 0), moments.addedToSlope(state[0], 1)},
            {moments.addedToSlope(state[1], 0), moments.addedToSlope(state[1], 1)}
          });
      return;
    }
    double[] places = series.sections.rule().points();
    Vec3[][] added =
        new Vec3[loads.isEmpty() || state[0] == 0 && state[1] == 0 ? 0 : 2][places.length];
    for (int plane = 0; plane < added.length; plane++) {
      for (int k = 0; k < places.length; k++) {
        added[plane][k] = moments.addedToLoads(state[plane], places[k], new Vec3());
      }
    }
    loads.amplify(added);
  }

  void commit() {
    Vectors.copy(state, committed);
  }

  void revert() {
    if (!Arrays.equals(state, committed)) {
      setTaut(committed[IS_TAUT] > 0);
      bend(committed[0], committed[1], true);
      Vectors.copy(committed, state);
    }
  }

  /** Saves or restores the state, before the series system brings its plastic deformation. */
  void transfer(StateStream stream) {
    revert();
    stream.transfer(committed);
    if (!Arrays.equals(state, committed)) {
      setTaut(committed[IS_TAUT] > 0);
      bend(committed[0], committed[1], false);
      Vectors.copy(committed, state);
    }
  }
}
