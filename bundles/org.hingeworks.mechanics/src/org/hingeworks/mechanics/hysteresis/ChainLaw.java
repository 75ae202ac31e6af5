package org.hingeworks.mechanics.hysteresis;

import java.util.List;

/**
 * Two laws in series, which carry one force. The history is the first law's deformation, and then
 * the two laws' histories.
 *
 * <p>The deformation is split by Newton's method, which bisects once it has a bracket. The search
 * starts at the first law's committed deformation and does not leap over a peak of that law, so it
 * finds the equilibrium that is reached first. Only the first law may soften.
 */
final class ChainLaw implements Law {
  private static final int MAX_ITERATIONS = 300;

  private final Law first;
  private final Law second;
  private final int secondAt;
  private final double sumOfSlopes;

  ChainLaw(Law first, Law second) {
    this.first = first;
    this.second = second;
    secondAt = 1 + first.stateSize();
    sumOfSlopes = first.stiffness() + second.stiffness();
  }

  @Override
  public double stiffness() {
    return first.stiffness() * second.stiffness() / sumOfSlopes;
  }

  @Override
  public int stateSize() {
    return secondAt + second.stateSize();
  }

  @Override
  public double strength(boolean positive) {
    return Math.min(first.strength(positive), second.strength(positive));
  }

  @Override
  public double yieldDeformation() {
    return Math.min(
            first.yieldDeformation() * first.stiffness(),
            second.yieldDeformation() * second.stiffness())
        / stiffness();
  }

  @Override
  public boolean softens() {
    return first.softens();
  }

  @Override
  public List<Law> parts() {
    return List.of(first, second);
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    double x = split(deformation, state, at, out);
    second.follow(deformation - x, state, at + secondAt, commits, out);
    double force = out.force;
    double tangent = out.tangent;
    double stored = out.stored;
    double plastic = out.plastic;
    boolean yielding = out.yielding;
    first.follow(x, state, at + 1, commits, out);
    double sum = tangent + out.tangent;
    // The softer law has the smaller error of force for an error of the split.
    out.set(
        Double.isNaN(x) ? x : Math.abs(tangent) < Math.abs(out.tangent) ? force : out.force,
        sum > 0 ? tangent * out.tangent / sum : 0,
        stored + out.stored,
        plastic + out.plastic,
        yielding || out.yielding);
    if (commits) {
      state[at] = x;
    }
  }

  /**
   * Returns the first law's share of a deformation, or NaN, which fails the step, if none is found.
   * The response serves as scratch space.
   */
  private double split(double deformation, double[] state, int at, LawResponse work) {
    double x = state[at];
    double below = Double.NEGATIVE_INFINITY;
    double above = Double.POSITIVE_INFINITY;
    double reach = 0;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      second.follow(deformation - x, state, at + secondAt, false, work);
      double misfit = -work.force;
      double slope = work.tangent;
      first.follow(x, state, at + 1, false, work);
      misfit += work.force;
      slope += work.tangent;
      below = misfit < 0 ? x : below;
      above = misfit > 0 ? x : above;
      // With both laws at their first slopes, this step would end at the equilibrium.
      double shortest = Math.abs(misfit) / sumOfSlopes;
      if (!(Math.min(shortest, above - below) > 1e-15 * (Math.abs(x) + Math.abs(deformation)))) {
        return x;
      }
      reach = 4 * Math.max(reach, shortest);
      double step =
          -Math.copySign(slope > 0 ? Math.min(reach, Math.abs(misfit) / slope) : reach, misfit);
      double next = x + shortOfPeak(x, step, shortest, state, at, work);
      x =
          next > below && next < above || Double.isInfinite(above - below)
              ? next
              : (below + above) / 2;
    }
    return Double.NaN;
  }

  /**
   * Halves a step that leads the first law over a peak, but not below the shortest step.
   *
   * @param work holds the first law's response at x
   */
  private double shortOfPeak(
      double x, double step, double shortest, double[] state, int at, LawResponse work) {
    double force = work.force;
    boolean rises = work.tangent >= 0;
    double kept = step;
    while (rises && Math.abs(kept) > 2 * shortest) {
      first.follow(x + kept, state, at + 1, false, work);
      if (work.tangent >= 0 && (work.force - force) * kept >= 0) {
        break;
      }
      kept /= 2;
    }
    return kept;
  }
}
