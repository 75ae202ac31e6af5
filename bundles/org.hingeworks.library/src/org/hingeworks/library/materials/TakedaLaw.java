package org.hingeworks.library.materials;

import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * A bilinear curve with Takeda's rules, as DRAIN-TABS extends them. It unloads on a slope that
 * leaves (1 - alpha) of the plastic deformation, and from zero force aims at the earlier peak of
 * the other side, moved back by beta times that peak's plastic deformation.
 */
record TakedaLaw(double stiffness, double ratio, double[] strengths, double alpha, double beta)
    implements Law {
  // The history. A pair is for the positive side, and then the negative one.
  private static final int DEFORMATION = 0;
  private static final int FORCE = 1;
  private static final int CROSSING = 2;
  private static final int LOST_STIFFNESS = 3;
  private static final int PEAK = 4;

  @Override
  public double strength(boolean positive) {
    return strengths[positive ? 0 : 1];
  }

  @Override
  public int stateSize() {
    return PEAK + 2;
  }

  private double backbone(int side, double x) {
    return strengths[side] + ratio * (stiffness * x - strengths[side]);
  }

  /** Returns the slope of unloading from a peak. */
  private double unloading(int side, double peak) {
    double force = backbone(side, peak);
    return force / (force / stiffness + alpha * (peak - force / stiffness));
  }

  /** Works in the sense of the motion. */
  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    int side = deformation < state[at + DEFORMATION] ? 1 : 0;
    int sense = 1 - 2 * side;
    double x = sense * deformation;
    double before = sense * state[at + FORCE];
    double slope = stiffness - state[at + LOST_STIFFNESS];
    double force = before + slope * (x - sense * state[at + DEFORMATION]);
    double crossing = before <= 0 ? x - force / slope : sense * state[at + CROSSING];
    double peak = Math.max(state[at + PEAK + side], strengths[side] / stiffness);
    double tangent = slope;
    boolean yields = false;
    if (force > 0) {
      double top = backbone(side, peak);
      double target =
          Math.max(peak - beta * (peak - top / stiffness), crossing + top / unloading(side, peak));
      double aim = backbone(side, target) / (target - crossing);
      double bound = x < target ? aim * (x - crossing) : backbone(side, x);
      if (before <= 0 || force - bound > 1e-12 * top) {
        force = bound;
        tangent = x < target ? aim : ratio * stiffness;
        yields = x > target;
        peak = Math.max(peak, x);
        // No steeper than the way up, it would give back more than it took.
        slope = Math.max(unloading(side, peak), x < target ? aim : force / (x - crossing));
      }
    }
    out.set(
        sense * force,
        tangent,
        force * force / (2 * slope),
        deformation - sense * force / stiffness,
        yields);
    if (commits) {
      state[at + DEFORMATION] = deformation;
      state[at + FORCE] = out.force;
      state[at + CROSSING] = force > 0 ? sense * crossing : state[at + CROSSING];
      state[at + LOST_STIFFNESS] = stiffness - slope;
      state[at + PEAK + side] = peak;
    }
  }
}
