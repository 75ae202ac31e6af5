package org.hingeworks.library.materials;

import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/**
 * Two laws that work one way each.
 *
 * @param follows whether tension starts from the set that compression has left, as in concrete;
 *     otherwise a gap opens between the two sets
 */
record TwoSidedLaw(GapLaw tension, GapLaw compression, boolean follows) implements Law {
  @Override
  public double stiffness() {
    return compression.stiffness();
  }

  @Override
  public double strength(boolean positive) {
    return (positive ? tension : compression).strength(positive);
  }

  @Override
  public boolean softens() {
    return compression.softens();
  }

  @Override
  public int stateSize() {
    return 2;
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    compression.follow(deformation, state, at, commits, out);
    double force = out.force;
    double tangent = out.tangent;
    double stored = out.stored;
    double plastic = out.plastic;
    boolean yielding = out.yielding;
    tension.follow(deformation - (follows ? plastic : 0), state, at + 1, commits, out);
    out.set(
        force + out.force,
        tangent == 0 ? out.tangent : tangent,
        stored + out.stored,
        plastic + out.plastic,
        yielding || out.yielding);
  }
}
