package org.hingeworks.mechanics.hysteresis;

import java.util.Arrays;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.mechanics.element.StateStream;

/** A law with a history of its own, and the plastic deformation that has added up each way. */
public final class Spring {
  /** The table of the built-in springs of force. */
  public static final Readout.Layout FORCES =
      new Readout.Layout("springs")
          .with("force", Dimension.FORCE)
          .with("deformation accumulated_positive accumulated_negative", Dimension.LENGTH);

  /** The table of the built-in springs of moment. */
  public static final Readout.Layout MOMENTS =
      new Readout.Layout("moment-springs")
          .with("moment", Dimension.MOMENT)
          .withAngles("rotation accumulated_positive accumulated_negative");

  // What follows the law's own history.
  private static final int PLASTIC = 0;
  private static final int ACCUMULATED = 1;
  private static final int YIELDED = 3;

  /** The live response of the last trial. */
  public final LawResponse response = new LawResponse();

  private final Law law;
  private final double[] state;
  private final int own;
  private double deformation;

  /** The slope that linear analyses have taken since the last commit: loading, and unloading. */
  private final double[] settled = {Double.NaN, Double.NaN};

  public Spring(Law law) {
    this.law = law;
    own = law.stateSize();
    state = new double[own + YIELDED + 1];
  }

  /** Makes a trial from the committed state, and returns the live {@link #response}. */
  public LawResponse respond(double newDeformation) {
    deformation = newDeformation;
    law.follow(deformation, state, 0, false, response);
    return response;
  }

  /**
   * Settles the tangent of the last response, as {@link Element#linearise} describes. It stays the
   * same until the next commit, also under the small load with which buckling probes it.
   */
  public void linearise(boolean unloads) {
    int way = unloads ? 1 : 0;
    if (Double.isNaN(settled[way])) {
      settled[way] = slopeAtKink(unloads);
    }
    response.tangent = settled[way];
  }

  private double slopeAtKink(boolean unloads) {
    LawResponse side = new LawResponse();
    return Kink.slope(
        at -> {
          law.follow(at, state, 0, false, side);
          return side.tangent;
        },
        deformation,
        response.force,
        unloads);
  }

  /** The response stays that of the trial, so that the tangent is the loading one. */
  public void commit() {
    Arrays.fill(settled, Double.NaN);
    law.follow(deformation, state, 0, law.reserve(deformation, state, 0) < 0, response);
    double change = response.plastic - state[own + PLASTIC];
    state[own + ACCUMULATED + (change < 0 ? 1 : 0)] += change;
    state[own + PLASTIC] = response.plastic;
    state[own + YIELDED] = response.yielding ? 1 : state[own + YIELDED];
  }

  public void transfer(StateStream stream) {
    stream.transfer(state);
    Arrays.fill(settled, Double.NaN);
  }

  /** Returns the deformation of the last trial. */
  public double deformation() {
    return deformation;
  }

  /** Returns the committed plastic deformation. */
  public double plastic() {
    return state[own + PLASTIC];
  }

  /** Returns 1 if the spring has ever been committed beyond its first branch, or else 0. */
  public double yieldedShare() {
    return state[own + YIELDED];
  }

  /**
   * Returns the spring's row of {@link #FORCES} or {@link #MOMENTS}.
   *
   * @param area multiplies its force, if that is a stress
   * @param length multiplies its deformations, if those are strains
   */
  public Readout readout(Readout.Layout layout, String place, double area, double length) {
    return new Readout(
        layout,
        place,
        (values, at) -> {
          values[at] = area * response.force;
          values[at + 1] = length * deformation;
          values[at + 2] = length * state[own + ACCUMULATED];
          values[at + 3] = length * state[own + ACCUMULATED + 1];
        });
  }
}
