package org.hingeworks.solver.integrator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.Structure;

/** Raises the factor of a pattern of loads on top of those already there. */
public final class LoadControl implements LoadingPath {
  private final Structure structure;
  private final double[] base;
  private final double[] pattern;
  private final int leader;
  private final boolean actsOnElements;

  /** Starts the control of a pattern, which gives the weight of each load case. */
  public LoadControl(Structure structure, double[] pattern) {
    this.structure = structure;
    base = structure.loads().factors().clone();
    this.pattern = Arrays.copyOf(pattern, base.length);
    leader = Vectors.largest(this.pattern);
    actsOnElements =
        IntStream.range(0, pattern.length)
            .anyMatch(c -> pattern[c] != 0 && structure.loads().actsOnElements(c));
  }

  @Override
  public boolean actsOnElements() {
    return actsOnElements;
  }

  @Override
  public void begin(double from, double to) {
    apply(to);
  }

  double[] pattern() {
    return pattern;
  }

  /** Returns the trial factor, which the structure keeps. */
  public double factor() {
    return pattern[leader] == 0
        ? 0
        : (structure.loads().factors()[leader] - base[leader]) / pattern[leader];
  }

  public void apply(double factor) {
    double[] factors = structure.loads().factors();
    for (int c = 0; c < factors.length; c++) {
      factors[c] = pattern[c] == 0 ? factors[c] : base[c] + factor * pattern[c];
    }
    structure.applyLoads();
  }
}
