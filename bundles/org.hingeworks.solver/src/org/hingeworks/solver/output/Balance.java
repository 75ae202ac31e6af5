package org.hingeworks.solver.output;

import java.util.Arrays;
import org.hingeworks.numerics.Vectors;
import org.hingeworks.solver.structure.Structure;

/** Finds the reactions, and checks them against the loads that the model gives. */
final class Balance {
  private final Structure structure;
  private final double[] reactions;
  private final double[] baseForces = new double[3];
  private double largestForces;
  private double worstError;

  Balance(Structure structure) {
    this.structure = structure;
    reactions = new double[structure.freedoms().size()];
    largestForces = structure.loads().magnitude();
  }

  /** Returns the live forces of the supports on the frame, without inertia and damping. */
  double[] reactions() {
    return reactions;
  }

  /** Returns the sum of the reactions along an axis. */
  double baseForce(int axis) {
    return baseForces[axis];
  }

  /** Takes the loads less resisting, inertia and damping forces, on all freedoms. */
  void observe(double[] unbalance) {
    structure.constraints().reactions(unbalance, reactions);
    double[] nodal = structure.loads().nodal();
    double[] resisting = structure.resisting();
    double[] sums = structure.loads().resultant(structure.loads().factors()).toArray();
    double forces = structure.loads().magnitude();
    Arrays.fill(baseForces, 0);
    for (int i = 0; i < reactions.length; i++) {
      double dynamic = nodal[i] - resisting[i] - unbalance[i];
      int axis = structure.freedoms().direction(i);
      if (axis < 3) {
        sums[axis] += reactions[i] - dynamic;
        forces += Math.abs(dynamic) + Math.abs(reactions[i]);
      }
      if (structure.constraints().isSupported(i)) {
        reactions[i] -= dynamic;
      }
      if (axis < 3) {
        baseForces[axis] += reactions[i];
      }
    }
    largestForces = Math.max(largestForces, forces);
    worstError = Math.max(worstError, Math.sqrt(Vectors.dot(sums, sums)));
  }

  /** Returns the worst error in the sum of forces, over the largest sum of their magnitudes. */
  double error() {
    return largestForces == 0 ? 0 : worstError / largestForces;
  }
}
