package org.hingeworks.solver.structure;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.numerics.Vectors;

/** The load cases, and the forces on the nodes under their present factors. */
public final class Loads {
  private final List<FlatModel.LoadCase> cases;
  private final double[] factors;
  private final double[] nodal;

  /** For each case: the sum of its forces, and the sum of their magnitudes. */
  private final Vector3[] resultants;

  private final double[] magnitudes;

  Loads(FlatModel model, Freedoms freedoms, Problems problems) {
    cases = model.loads();
    factors = new double[cases.size()];
    nodal = new double[freedoms.size()];
    resultants = new Vector3[factors.length];
    magnitudes = new double[factors.length];
    Arrays.fill(resultants, Vector3.ZERO);
    double size = model.size();
    for (FlatModel.LoadCase load : cases) {
      load.spans().forEach(force -> count(load, force.load().resultant()));
      for (FlatModel.NodalForce force : load.nodal()) {
        if (force.value() != 0 && !freedoms.isUsed(freedomOf(force))) {
          problems.error(
              force.source(),
              "No member carries this at "
                  + freedoms.describe(freedomOf(force))
                  + ". Move the load.");
        } else if (force.direction().isTranslation()) {
          count(load, Vector3.axis(force.direction().ordinal()).times(force.value()));
        } else {
          magnitudes[load.index()] += Math.abs(force.value()) / size;
        }
      }
    }
  }

  private void count(FlatModel.LoadCase load, Vector3 force) {
    resultants[load.index()] = resultants[load.index()].plus(force);
    magnitudes[load.index()] += force.length();
  }

  private static int freedomOf(FlatModel.NodalForce force) {
    return Freedoms.of(force.node().index(), force.direction());
  }

  /** Returns the live factor of each case. */
  public double[] factors() {
    return factors;
  }

  /** Returns the live forces on the nodes. */
  public double[] nodal() {
    return nodal;
  }

  /** Sets the factors. Returns whether that changes a span load. */
  boolean scale(double[] newFactors) {
    boolean spansChange = false;
    for (int c = 0; c < factors.length; c++) {
      spansChange |= newFactors[c] != factors[c] && !cases.get(c).spans().isEmpty();
    }
    if (!Arrays.equals(factors, newFactors)) {
      Vectors.copy(newFactors, factors);
      nodal(factors, nodal);
    }
    return spansChange;
  }

  /** Gives the forces on the nodes under any factors. */
  public void nodal(double[] weights, double[] forces) {
    Arrays.fill(forces, 0);
    for (int c = 0; c < weights.length; c++) {
      List<FlatModel.NodalForce> own = cases.get(c).nodal();
      for (int i = 0; i < own.size(); i++) {
        forces[freedomOf(own.get(i))] += weights[c] * own.get(i).value();
      }
    }
  }

  /** Returns the sum of all forces under the factors, from the model and not from the elements. */
  public Vector3 resultant(double[] weights) {
    Vector3 sum = Vector3.ZERO;
    for (int c = 0; c < weights.length; c++) {
      sum = sum.plus(resultants[c].times(weights[c]));
    }
    return sum;
  }

  /** Returns the sum of the forces along a direction, or of the moments on nodes about it. */
  public double total(double[] weights, Direction direction) {
    if (direction.isTranslation()) {
      return resultant(weights).get(direction.ordinal());
    }
    double sum = 0;
    for (FlatModel.LoadCase load : cases) {
      for (FlatModel.NodalForce force : load.nodal()) {
        sum += force.direction() == direction ? weights[load.index()] * force.value() : 0;
      }
    }
    return sum;
  }

  /**
   * Returns the sum of the magnitudes of the present forces. Moments count over the model's size.
   */
  public double magnitude() {
    double sum = 0;
    for (int c = 0; c < factors.length; c++) {
      sum += Math.abs(factors[c]) * magnitudes[c];
    }
    return sum;
  }
}
