package org.hingeworks.mechanics.hysteresis;

/**
 * Bilinear kinematic hardening (Prager 1955, cited from memory): an elastic part beside one that is
 * held to two limits. The history is the slip of the second part.
 */
public final class BilinearLaw implements Law {
  private final double stiffness;
  private final double compliance;
  private final double ratio;
  private final double upperLimit;
  private final double lowerLimit;
  private final double positive;
  private final double negative;
  private final boolean slipsUp;
  private final boolean slipsDown;

  /**
   * Makes a law with a strength and a rule of unloading for each sense.
   *
   * @param ratio the slope after yield, as a share of the stiffness
   * @param positive the force at which the law yields; {@code negative} is a size too
   * @param slipsUp whether positive yield leaves a set; otherwise the law goes back as it came
   */
  public BilinearLaw(
      double stiffness,
      double ratio,
      double positive,
      double negative,
      boolean slipsUp,
      boolean slipsDown) {
    this.stiffness = stiffness;
    this.ratio = ratio;
    this.positive = positive;
    this.negative = negative;
    this.slipsUp = slipsUp;
    this.slipsDown = slipsDown;
    compliance = 1 / stiffness;
    upperLimit = positive / stiffness;
    lowerLimit = -negative / stiffness;
  }

  /** Makes a law with full loops that is alike in both senses. */
  public BilinearLaw(double stiffness, double ratio, double strength) {
    this(stiffness, ratio, strength, strength, true, true);
  }

  @Override
  public double stiffness() {
    return stiffness;
  }

  /** Returns the slope after yield, as a share of the stiffness. */
  public double ratio() {
    return ratio;
  }

  /** Returns whether the law has full loops and is alike in both senses. */
  public boolean isSymmetric() {
    return slipsUp && slipsDown && positive == negative;
  }

  @Override
  public double strength(boolean isPositive) {
    return isPositive ? positive : negative;
  }

  @Override
  public int stateSize() {
    return 1;
  }

  @Override
  public double reserve(double deformation, double[] state, int at) {
    double free = deformation - state[at];
    return slipsUp && slipsDown ? Math.min(upperLimit - free, free - lowerLimit) : -1;
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    double free = deformation - state[at];
    double held = free > upperLimit ? upperLimit : free < lowerLimit ? lowerLimit : free;
    boolean yields = Math.abs(free - held) > 1e-12 * Math.abs(held);
    double slip = yields && (free > 0 ? slipsUp : slipsDown) ? deformation - held : state[at];
    double force = stiffness * (ratio * deformation + (1 - ratio) * held);
    // The deformation past a limit that does not slip is recovered.
    double beyond = deformation - slip - held;
    double atLimit = force - stiffness * ratio * beyond;
    double stored = (atLimit * atLimit * compliance + (atLimit + force) * beyond) / 2;
    out.set(force, yields ? ratio * stiffness : stiffness, stored > 0 ? stored : 0, slip, yields);
    if (commits) {
      state[at] = slip;
    }
  }
}
