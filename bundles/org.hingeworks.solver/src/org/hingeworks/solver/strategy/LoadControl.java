package org.hingeworks.solver.strategy;

import org.hingeworks.numerics.Vectors;
import org.hingeworks.solver.structure.Structure;

/** Raises the factor of a pattern of loads on top of those already there. */
public class LoadControl implements LoadingPath {
  private final Structure structure;
  private final double[] base;
  private final double[] pattern;
  private final double[] factors;

  /** Takes the weight of each load case in the pattern. */
  public LoadControl(Structure structure, double[] pattern) {
    this.structure = structure;
    this.pattern = pattern.clone();
    base = structure.loads().factors().clone();
    factors = base.clone();
  }

  @Override
  public void begin(double from, double to) {
    apply(to);
  }

  @Override
  public void commit() {
    // The structure keeps the factors.
  }

  final void apply(double factor) {
    Vectors.copy(base, factors);
    Vectors.addScaled(factor, pattern, factors);
    structure.scaleLoads(factors);
  }
}
