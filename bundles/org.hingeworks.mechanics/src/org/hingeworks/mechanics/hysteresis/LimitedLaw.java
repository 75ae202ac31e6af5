package org.hingeworks.mechanics.hysteresis;

/**
 * A law that tears beyond a limit of deformation, for good and in both senses. The history is the
 * share that is torn, and then the inner law's.
 */
final class LimitedLaw extends WrappedLaw {
  private final double minimum;
  private final double maximum;
  private final double tearing;

  LimitedLaw(Law inner, double minimum, double maximum, double tearing) {
    super(inner);
    this.minimum = minimum;
    this.maximum = maximum;
    this.tearing = tearing;
  }

  @Override
  public int stateSize() {
    return 1 + inner.stateSize();
  }

  @Override
  public boolean softens() {
    return true;
  }

  @Override
  public double reserve(double deformation, double[] state, int at) {
    double room = Math.min(maximum - deformation, deformation - minimum);
    return state[at] > 0 ? -1 : Math.min(room, inner.reserve(deformation, state, at + 1));
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    inner.follow(deformation, state, at + 1, commits, out);
    double limit = deformation > 0 ? maximum : minimum;
    double reached = (deformation / limit - 1) / tearing;
    double torn = Math.max(state[at], Math.min(1, reached));
    tear(torn, reached > state[at] && reached < 1 ? 1 / (limit * tearing) : 0, out);
    if (commits) {
      state[at] = torn;
    }
  }
}
