package org.hingeworks.mechanics.hysteresis;

/** A law that is deformed already while its user is not, and so starts with a force. */
final class OffsetLaw extends WrappedLaw {
  private final double initial;

  OffsetLaw(Law inner, double initial) {
    super(inner);
    this.initial = initial;
  }

  /** A user takes an uncommitted law to start without force, so only no offset leaves a range. */
  @Override
  public double reserve(double deformation, double[] state, int at) {
    return initial == 0 ? inner.reserve(deformation, state, at) : -1;
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    double whole = deformation + initial;
    inner.follow(whole, state, at, commits && inner.reserve(whole, state, at) < 0, out);
  }
}
