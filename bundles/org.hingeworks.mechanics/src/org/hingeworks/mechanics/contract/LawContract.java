package org.hingeworks.mechanics.contract;

import java.util.Arrays;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.ShearCoupledLaw;

/** What fibres, springs, hinges, bars and connections rely on in a {@link Law}. */
public final class LawContract {
  /** The deformations, in amplitudes, at which the elastic range is probed after each commit. */
  private static final double[] PROBES = {-1, -0.3, -0.1, -0.03, -0.01, 0, 0.01, 0.03, 0.1, 0.3, 1};

  private final Law law;
  private final double amplitude;
  private final double step;
  private final double forceTolerance;
  private final double slopeTolerance;

  /** The history has a guard on either side, as it has neighbours in a section. */
  private final double[] state;

  private LawContract(Law law, double amplitude, double tolerance) {
    this.law = law;
    this.amplitude = amplitude;
    step = 1e-7 * amplitude;
    forceTolerance = 1e-10 * amplitude * law.stiffness();
    slopeTolerance = tolerance * law.stiffness();
    state = new double[law.stateSize() + 2];
  }

  /**
   * Cycles a law up to a deformation, and throws an {@link AssertionError} at the first fault of
   * its tangent, its history or its elastic range. A law that couples shear is also cycled with
   * shear.
   */
  public static void check(Law law, double amplitude) {
    check(law, amplitude, 1e-6);
  }

  static void check(Law law, double amplitude, double tolerance) {
    new LawContract(law, amplitude, tolerance).cycle(0);
    if (law instanceof ShearCoupledLaw) {
      new LawContract(law, amplitude, 1e-4).cycle(0.6);
    }
  }

  private void cycle(double shearShare) {
    checkElasticRange(0, 0, 0);
    for (double share : Expect.path()) {
      double deformation = share * amplitude;
      double shear = shearShare * deformation;
      double[] before = state.clone();
      LawResponse trial = follow(deformation, shear, false);
      checkTangent(deformation, shear, trial);
      Expect.that(Arrays.equals(before, state), "A trial has changed the committed state");
      Expect.that(trial.stored >= 0, "The stored energy is negative");
      Expect.near(
          trial.force,
          follow(deformation, shear, true).force,
          forceTolerance,
          "The committed force");
      for (double away : new double[] {-step, 0, step}) {
        Expect.near(
            trial.force,
            follow(deformation + away, shear, false).force,
            forceTolerance + 100 * law.stiffness() * Math.abs(away),
            "The force after a commit");
      }
      Expect.that(
          state[0] == 0 && state[state.length - 1] == 0,
          "A commit has written outside its own history");
      before = state.clone();
      checkElasticRange(deformation, shear, trial.force);
      Expect.that(
          Arrays.equals(before, state), "A trial or a query has changed the committed state");
    }
  }

  private void checkTangent(double deformation, double shear, LawResponse at) {
    double rise =
        follow(deformation + step, shear, false).force
            - follow(deformation - step, shear, false).force;
    Expect.near(rise / (2 * step), at.tangent, slopeTolerance, "The tangent");
    if (shear != 0) {
      LawResponse more = follow(deformation, shear + step, false);
      LawResponse less = follow(deformation, shear - step, false);
      Expect.near(
          (more.force - less.force) / (2 * step), at.coupling, slopeTolerance, "The coupling");
      Expect.near(
          (more.shearStress - less.shearStress) / (2 * step),
          at.shearTangent,
          slopeTolerance,
          "The shear tangent");
    }
  }

  /**
   * Wherever the law claims a reserve, its force must be on the line through the committed point.
   */
  private void checkElasticRange(double committed, double shear, double force) {
    for (double probe : PROBES) {
      double deformation = committed + probe * amplitude;
      double reserve = law.reserve(deformation, state, 1);
      if (law instanceof ShearCoupledLaw coupled) {
        reserve = coupled.reserve(deformation, shear, state, 1);
        Expect.that(
            reserve < -Law.ROUNDING == coupled.yields(deformation, shear, state, 1),
            "yields and reserve disagree");
      }
      for (int side = -1; side <= 1 && reserve >= 0; side++) {
        double within = deformation + 0.999 * side * Math.min(reserve, amplitude);
        Expect.near(
            force + law.stiffness() * (within - committed),
            follow(within, shear, false).force,
            10 * forceTolerance,
            "The force within the reserve");
      }
    }
  }

  /** The response is dirty at first, as it is in use. */
  private LawResponse follow(double deformation, double shear, boolean commits) {
    LawResponse response = new LawResponse();
    response.set(Double.NaN, Double.NaN, 0, 0, false);
    if (law instanceof ShearCoupledLaw coupled) {
      coupled.follow(deformation, shear, state, 1, commits, response);
    } else {
      law.follow(deformation, state, 1, commits, response);
    }
    return response;
  }
}
