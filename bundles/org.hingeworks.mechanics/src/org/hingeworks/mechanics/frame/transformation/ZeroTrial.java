package org.hingeworks.mechanics.frame.transformation;

import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.numerics.dense.Rotations;

/** The trial of nodes that have not moved. */
public record ZeroTrial(double[] displacements) implements Trial {
  @Override
  public double[] rotation(int node) {
    return Rotations.identity();
  }

  @Override
  public double tolerance() {
    return 1e-11;
  }
}
