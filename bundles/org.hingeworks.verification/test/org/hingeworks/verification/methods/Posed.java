package org.hingeworks.verification.methods;

import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.numerics.dense.Rotations;

/** A trial in which the member's two nodes have any motion. */
record Posed(double[] displacements, double[] start, double[] end) implements Trial {
  /** Takes displacements whose rotations are small. */
  Posed(double[] displacements) {
    this(displacements, Rotations.identity(), Rotations.identity());
  }

  @Override
  public double[] rotation(int node) {
    return node == 0 ? start : end;
  }

  @Override
  public double tolerance() {
    return 1e-11;
  }
}
