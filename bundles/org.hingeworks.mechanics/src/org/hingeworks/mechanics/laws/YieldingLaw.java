package org.hingeworks.mechanics.laws;

import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * An elastic part beside one that is held to two limits. The history is the slip of the second.
 *
 * @param ratio the elastic part's share of the stiffness
 * @param positive the force at which the whole yields; {@code negative} is a size too
 * @param slipsUp whether the second part slips at the positive limit, or else goes back as it came
 */
public record YieldingLaw(
    double stiffness,
    double ratio,
    double positive,
    double negative,
    boolean slipsUp,
    boolean slipsDown)
    implements Law {
  /** Returns a law that never yields. */
  public static Law linear(double stiffness) {
    return new YieldingLaw(
        stiffness, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, true, true);
  }

  @Override
  public int stateSize() {
    return 1;
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    double free = deformation - state[at];
    double held = Math.max(-negative / stiffness, Math.min(positive / stiffness, free));
    boolean yields = Math.abs(free - held) > 1e-12 * Math.abs(held);
    double slip = yields && (free > 0 ? slipsUp : slipsDown) ? deformation - held : state[at];
    double force = stiffness * (ratio * deformation + (1 - ratio) * held);
    // What it has gone past a limit without slipping comes back.
    double beyond = deformation - slip - held;
    double atLimit = force - stiffness * ratio * beyond;
    double stored = atLimit * atLimit / (2 * stiffness) + (atLimit + force) / 2 * beyond;
    out.set(force, yields ? ratio * stiffness : stiffness, Math.max(0, stored), slip, yields);
    if (commits) {
      state[at] = slip;
    }
  }
}
