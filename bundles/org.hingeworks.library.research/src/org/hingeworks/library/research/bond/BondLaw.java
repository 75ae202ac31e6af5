package org.hingeworks.library.research.bond;

import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * Bond stress against slip, as three parts side by side: a spring, friction, and ribs that bear
 * only beyond the gap that they have crushed in each sense. The history is the slide of the
 * friction, and the largest slip each way.
 *
 * @param stiffness K1, up to the strength and in unloading
 * @param hardening K2, beyond the strength
 * @param sliding K3, within the gap
 */
record BondLaw(double stiffness, double hardening, double sliding, double strength, double friction)
    implements Law {
  @Override
  public double strength(boolean positive) {
    return strength;
  }

  @Override
  public int stateSize() {
    return 3;
  }

  @Override
  public void follow(double slip, double[] state, int at, boolean commits, LawResponse out) {
    double limit = strength / stiffness;
    double held = Math.max(-limit, Math.min(limit, slip - state[at]));
    double ribs = stiffness - sliding - friction / limit;
    int side = at + (slip < 0 ? 2 : 1);
    double peak = Math.max(limit, state[side]);
    double beyond = Math.abs(slip) - peak;
    double crushed = ribs * limit + (hardening - sliding) * (peak - limit);
    double slope = beyond > 0 ? hardening - sliding : ribs;
    double bearing = Math.max(0, crushed + slope * beyond);
    double stress = sliding * slip + friction * held / limit + Math.copySign(bearing, slip);
    double tangent =
        sliding
            + (Math.abs(held) < limit ? friction / limit : 0)
            + (bearing > 0 || peak == limit ? slope : 0);
    out.set(
        stress,
        tangent,
        stress * stress / (2 * stiffness),
        slip - stress / stiffness,
        Math.abs(slip) > limit);
    if (commits) {
      state[at] = Math.abs(held) < limit ? state[at] : slip - held;
      state[side] = Math.max(state[side], Math.abs(slip));
    }
  }
}
