package org.hingeworks.library.materials;

import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * A law that works one way only, beyond a clearance. It unloads on a straight line, so that
 * yielding widens the gap. Its history is how far it has been along its curve.
 *
 * @param sense 1 if it works in tension, and -1 if in compression
 * @param clearance negative for a preload
 * @param unloading the slope of unloading, or 0 to go back along the curve
 * @param loss how far that slope leans towards the secant through the start of the curve
 */
record GapLaw(Backbone curve, int sense, double clearance, double unloading, double loss)
    implements Law {
  @Override
  public double stiffness() {
    return curve.slopes()[0];
  }

  @Override
  public double strength(boolean positive) {
    return positive == sense > 0 ? curve.strength() : 0;
  }

  @Override
  public double yieldDeformation() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean softens() {
    return curve.softens();
  }

  @Override
  public int stateSize() {
    return 1;
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    double extension = sense * deformation - clearance;
    if (unloading == 0) {
      double closed = Math.max(0, extension);
      out.set(
          curve.force(closed),
          extension < 0 ? 0 : curve.slope(closed),
          curve.work(closed),
          0,
          curve.branch(closed) > 0);
    } else {
      double reached = Math.max(extension, Math.max(state[at], -clearance));
      respond(extension, reached, out);
      if (commits) {
        state[at] = reached;
      }
    }
    if (sense < 0) {
      out.mirror();
    }
  }

  private void respond(double extension, double reached, LawResponse out) {
    double peak = curve.force(reached);
    boolean yielded = curve.branch(reached) > 0;
    double slope = yielded ? (1 - loss) * unloading + loss * peak / reached : stiffness();
    double force = Math.max(0, peak - slope * (reached - extension));
    double tangent = extension == reached ? curve.slope(reached) : force > 0 ? slope : 0;
    double set = slope > 0 && yielded ? reached - peak / slope : 0;
    out.set(force, tangent, force > 0 ? force * force / (2 * slope) : 0, set, yielded);
  }
}
