package org.example.lab;

import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.UniaxialMaterial;

/** A flag-shaped law. Its one number of history is the strain of transformation. */
final class Superelastic extends UniaxialMaterial {
  private final double forward;
  private final double reverse;
  private final double hardening;

  Superelastic(Elasticity elasticity, double forward, double reverse, double hardening) {
    super(elasticity);
    this.forward = forward;
    this.reverse = reverse;
    this.hardening = hardening;
  }

  @Override
  public int stateSize() {
    return 1;
  }

  @Override
  public double yieldStrain() {
    return forward / modulus();
  }

  /** Returns the strain of transformation on the plateau that starts at a stress. */
  private double onPlateau(double start, double strain) {
    return (1 - hardening) * (strain - start / modulus());
  }

  @Override
  protected void follow(
      double strain, double[] state, int at, boolean commits, FibreResponse response) {
    double sign = strain < 0 ? -1 : 1;
    double size = Math.abs(strain);
    double before = Math.max(0, sign * state[at]);
    double after =
        Math.max(0, Math.max(onPlateau(forward, size), Math.min(before, onPlateau(reverse, size))));
    response.stress = sign * modulus() * (size - after);
    response.tangent = after == before || after == 0 ? modulus() : hardening * modulus();
    if (commits) {
      state[at] = sign * after;
    }
  }

  /** The elastic line runs between the two plateaus. */
  @Override
  public double reserve(double strain, double shear, double[] state, int at) {
    if (state[at] == 0) {
      return yieldStrain() - Math.abs(strain);
    }
    double left = Math.signum(state[at]) * strain - Math.abs(state[at]) / (1 - hardening);
    return Math.min(yieldStrain() - left, left - reverse / modulus());
  }
}
