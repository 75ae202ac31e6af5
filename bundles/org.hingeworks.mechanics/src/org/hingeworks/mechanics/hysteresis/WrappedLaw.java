package org.hingeworks.mechanics.hysteresis;

import java.util.List;

/**
 * A law that changes one other law, and by default has its stiffness and strength. It passes on
 * neither the elastic range nor the standard form, since both would bypass the wrapper.
 */
abstract class WrappedLaw implements Law {
  final Law inner;

  WrappedLaw(Law inner) {
    this.inner = inner;
  }

  @Override
  public double stiffness() {
    return inner.stiffness();
  }

  @Override
  public int stateSize() {
    return inner.stateSize();
  }

  @Override
  public double strength(boolean positive) {
    return inner.strength(positive);
  }

  @Override
  public double yieldDeformation() {
    return inner.yieldDeformation();
  }

  @Override
  public boolean softens() {
    return inner.softens();
  }

  @Override
  public final List<Law> parts() {
    return List.of(inner);
  }

  /**
   * Removes a share of the force from the inner law's response.
   *
   * @param torn the share that is lost, from 0 to 1
   * @param rate the derivative of that share by the deformation
   */
  static void tear(double torn, double rate, LawResponse out) {
    double whole = 1 - torn;
    out.set(
        whole * out.force,
        whole * out.tangent - rate * out.force,
        whole * out.stored,
        out.plastic,
        out.yielding || torn > 0);
  }
}
