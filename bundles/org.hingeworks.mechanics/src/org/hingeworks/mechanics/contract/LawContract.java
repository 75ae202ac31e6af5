package org.hingeworks.mechanics.contract;

import java.util.Arrays;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/** What springs and hinges rely on in a {@link Law}. */
public final class LawContract {
  private LawContract() {}

  /** Cycles the law up to a deformation. */
  public static void check(Law law, double amplitude) {
    double[] state = new double[1 + law.stateSize()];
    double step = 1e-7 * amplitude;
    double rounding = 1e-10 * amplitude * law.stiffness();
    for (double share : Expect.path()) {
      double deformation = share * amplitude;
      double[] before = state.clone();
      double above = follow(law, deformation + step, state, false).force;
      double below = follow(law, deformation - step, state, false).force;
      LawResponse trial = follow(law, deformation, state, false);
      Expect.near(
          (above - below) / (2 * step), trial.tangent, 1e-6 * law.stiffness(), "The tangent");
      Expect.that(Arrays.equals(before, state), "A trial has changed the committed state");
      Expect.that(trial.stored >= 0, "The stored energy is negative");
      Expect.near(
          trial.force,
          follow(law, deformation, state, true).force,
          rounding,
          "The committed force");
      for (double away : new double[] {-step, 0, step}) {
        Expect.near(
            trial.force,
            follow(law, deformation + away, state, false).force,
            rounding + 100 * law.stiffness() * Math.abs(away),
            "The force after a commit");
      }
      Expect.that(state[0] == 0, "A commit has written outside its own history");
    }
  }

  private static LawResponse follow(Law law, double deformation, double[] state, boolean commits) {
    LawResponse response = new LawResponse();
    law.follow(deformation, state, 1, commits, response);
    return response;
  }
}
