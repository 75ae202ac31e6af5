package org.hingeworks.mechanics.hysteresis;

/** A law whose forces and deformations are multiples of another's. */
final class ScaledLaw extends WrappedLaw {
  private final double force;
  private final double length;

  ScaledLaw(Law inner, double forceFactor, double deformationFactor) {
    super(inner);
    force = forceFactor;
    length = deformationFactor;
  }

  @Override
  public double stiffness() {
    return force / length * inner.stiffness();
  }

  @Override
  public double strength(boolean positive) {
    return force * inner.strength(positive);
  }

  @Override
  public double yieldDeformation() {
    return length * inner.yieldDeformation();
  }

  @Override
  public double reserve(double deformation, double[] state, int at) {
    return length * inner.reserve(deformation / length, state, at);
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    inner.follow(deformation / length, state, at, commits, out);
    out.set(
        force * out.force,
        force / length * out.tangent,
        force * length * out.stored,
        length * out.plastic,
        out.yielding);
  }
}
