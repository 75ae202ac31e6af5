package org.hingeworks.mechanics.hysteresis;

import java.util.Optional;
import org.hingeworks.mechanics.material.StandardLaw;

/** A law that never yields. */
record LinearLaw(double stiffness) implements Law {
  @Override
  public int stateSize() {
    return 0;
  }

  @Override
  public double reserve(double deformation, double[] state, int at) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public Optional<StandardLaw> standard() {
    return Optional.of(new StandardLaw.Linear());
  }

  @Override
  public void follow(double deformation, double[] state, int at, boolean commits, LawResponse out) {
    double force = stiffness * deformation;
    out.set(force, stiffness, force * deformation / 2, 0, false);
  }
}
