package org.hingeworks.mechanics.hinges;

import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The dashpot beside the subhinges of one section (Chen and Powell, Chapter B4), by the backward
 * difference. Its forces lie along Ke times the plastic rates, and their size over the strengths is
 * a multilinear function of the plastic strain rate.
 */
public final class Overstress implements BackForce {
  private final int[] firsts;
  private final double[] strengths;

  /** The strain that a unit deformation in each action stands for. */
  private final double[] strains;

  private final double[] rates;
  private final double[] increases;
  private final double[] direction;
  private final double[] forces;

  /** The committed forces, and then the time that their step took. */
  private final double[] committed;

  private double step;
  private double secant;
  private double tangent;

  /**
   * Takes the first entry of each subhinge, and the curve's corners from (0, 0) on. The curve goes
   * on at its last slope.
   */
  public Overstress(
      int[] firsts, double[] strengths, double[] strains, double[] rates, double[] increases) {
    this.firsts = firsts;
    this.strengths = strengths;
    this.strains = strains;
    this.rates = rates;
    this.increases = increases;
    direction = new double[strengths.length];
    forces = new double[strengths.length];
    committed = new double[strengths.length + 1];
    committed[strengths.length] = Double.POSITIVE_INFINITY;
  }

  @Override
  public void relieve(double[] deformation, double[] before, double elapsed, double[] demand) {
    // At the committed instant it keeps its forces, and resists as it did in the last step.
    step = elapsed == 0 ? committed[forces.length] : elapsed;
    for (int i = 0; i < forces.length; i++) {
      direction[i] = 0;
      for (int first : firsts) {
        direction[i] += strains[i] * (deformation[first + i] - before[first + i]) / step;
      }
    }
    double rate = Math.sqrt(Vectors.dot(direction, direction));
    int piece = 1;
    while (piece + 1 < rates.length && rate > rates[piece]) {
      piece++;
    }
    tangent = (increases[piece] - increases[piece - 1]) / (rates[piece] - rates[piece - 1]);
    secant =
        piece == 1 ? tangent : (increases[piece - 1] + tangent * (rate - rates[piece - 1])) / rate;
    for (int i = 0; i < forces.length; i++) {
      forces[i] = strengths[i] * secant * direction[i] + (elapsed == 0 ? committed[i] : 0);
      direction[i] /= piece == 1 ? 1 : rate;
      for (int first : firsts) {
        demand[first + i] -= forces[i];
      }
    }
  }

  private int action(int entry) {
    for (int first : firsts) {
      if (entry >= first && entry < first + forces.length) {
        return entry - first;
      }
    }
    return -1;
  }

  @Override
  public double slope(int force, int deformation) {
    int i = action(force);
    int j = i < 0 ? -1 : action(deformation);
    return j < 0
        ? 0
        : strengths[i]
            * ((i == j ? secant : 0) + (tangent - secant) * direction[i] * direction[j])
            * strains[j]
            / step;
  }

  @Override
  public void commit() {
    Vectors.copy(forces, committed, 0);
    committed[forces.length] = step;
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(committed);
  }
}
