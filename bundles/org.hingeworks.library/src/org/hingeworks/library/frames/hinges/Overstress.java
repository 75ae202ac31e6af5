package org.hingeworks.library.frames.hinges;

import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.mechanics.formulation.BackForce;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The dashpot beside the subhinges of one section (Chen and Powell 1982, Chapter B4). Its forces
 * lie along Ke times the plastic rates, and their size over the strengths is a multilinear function
 * of the plastic strain rate. A step's rate is dw / dt by the backward difference, or 2 dw / dt
 * less the last rate by the trapezoidal rule (Eq. B4.9).
 */
public final class Overstress implements BackForce {
  private final int[] firsts;
  private final double[] strengths;

  /** The strain that a unit deformation in each action stands for. */
  private final double[] strains;

  private final double[] rates;
  private final double[] increases;
  private final boolean trapezoidal;

  /** The strain rates of the trial, and those that the trapezoidal rule goes on from. */
  private final double[] velocity;

  private final double[] lastVelocity;
  private final double[] direction;
  private final double[] forces;

  /** The committed forces, and then the time that their step took. */
  private final double[] committed;

  private double step;
  private boolean passesTime;
  private boolean flows;
  private double secant;
  private double tangent;

  /** The curve's corners from (0, 0) on. It goes on at its last slope. */
  public record Rule(double[] rates, double[] increases, boolean trapezoidal) {}

  /** Makes the dashpot of the subhinges whose first entries are given. */
  public Overstress(int[] firsts, double[] strengths, double[] strains, Rule rule) {
    this.firsts = firsts;
    this.strengths = strengths;
    this.strains = strains;
    rates = rule.rates();
    increases = rule.increases();
    trapezoidal = rule.trapezoidal();
    velocity = new double[strengths.length];
    lastVelocity = new double[strengths.length];
    direction = new double[strengths.length];
    forces = new double[strengths.length];
    committed = new double[strengths.length + 1];
    committed[strengths.length] = Double.POSITIVE_INFINITY;
  }

  private void findVelocity(double[] deformation, double[] before, double elapsed) {
    // At the committed instant it keeps its forces, and resists as it did in the last step.
    passesTime = elapsed > 0;
    step = passesTime ? elapsed / (trapezoidal ? 2 : 1) : committed[forces.length];
    flows = false;
    for (int i = 0; i < forces.length; i++) {
      double change = 0;
      for (int first : firsts) {
        change += strains[i] * (deformation[first + i] - before[first + i]) / step;
      }
      flows |= change != 0;
      velocity[i] = change - (passesTime && Double.isFinite(step) ? lastVelocity[i] : 0);
    }
  }

  @Override
  public void relieve(double[] deformation, double[] before, double elapsed, double[] demand) {
    findVelocity(deformation, before, elapsed);
    Vectors.copy(velocity, direction);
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
    // Once the flow has stopped, the rule would go on changing the rate's sign for ever.
    for (int i = 0; trapezoidal && passesTime && i < velocity.length; i++) {
      lastVelocity[i] = flows ? velocity[i] : 0;
    }
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(committed);
    stream.transfer(lastVelocity);
  }
}
