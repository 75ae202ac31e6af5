package org.hingeworks.solver.recorders;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Loads;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/** Finds the reactions, and checks them against the loads that the model gives. */
final class Balance implements Stateful {
  private final Structure structure;
  private final double[] reactions;
  private final double[] dynamic;

  /** The reactions with what holds the inertia and damping at the supports themselves. */
  private final double[] holding;

  private final double[] baseForces = new double[3];
  private final List<ElementInstance> rings;
  private double largestForces;

  /** Negative until the start has been seen, whose prestress may not be released yet. */
  private double worstError = -1;

  Balance(Structure structure) {
    this.structure = structure;
    reactions = new double[structure.freedoms().size()];
    dynamic = new double[reactions.length];
    holding = new double[reactions.length];
    rings =
        structure.elements().stream()
            .filter(element -> element.member().design().isRing())
            .toList();
  }

  /** Returns the live forces of the supports on the frame, without inertia and damping. */
  double[] reactions() {
    return reactions;
  }

  /** Returns the base shear along x (0) or y (1), or the sum of the upward reactions (2). */
  double baseForce(int axis) {
    return axis < 2 ? -baseForces[axis] : baseForces[axis];
  }

  /** Returns the force on a freedom from loads, supports, inertia and damping together. */
  double external(int freedom) {
    return structure.loads().nodal()[freedom] + holding[freedom] - dynamic[freedom];
  }

  /**
   * Finds the reactions from the loads less resisting, inertia and damping forces, on all freedoms.
   */
  void observe(double[] unbalance) {
    Loads loads = structure.loads();
    structure.constraints().reactions(unbalance, reactions);
    double[] nodal = loads.nodal();
    double[] resisting = structure.resisting();
    double[] sums = loads.totals().ofSpans(loads.factors()).toArray();
    double forces = loads.totals().magnitude(loads.factors());
    int rigid = Freedoms.PER_NODE * structure.points().size();
    for (int i = 0; i < rigid; i++) {
      dynamic[i] = nodal[i] - resisting[i] - unbalance[i];
      if (i % Freedoms.PER_NODE < 3) {
        sums[i % Freedoms.PER_NODE] += nodal[i] + reactions[i] - dynamic[i];
        forces += Math.abs(dynamic[i]) + Math.abs(reactions[i]);
        largestForces = Math.max(largestForces, Math.abs(resisting[i]));
      }
    }
    for (ElementInstance ring : rings) {
      // The hoop stress holds the radial forces.
      for (int i = 0; i < ring.freedoms().length; i++) {
        sums[0] -= ring.freedoms()[i] % Freedoms.PER_NODE == 0 ? ring.forces()[i] : 0;
      }
    }
    Vectors.copy(reactions, holding);
    structure.constraints().subtractOwn(dynamic, reactions);
    Arrays.fill(baseForces, 0);
    for (int i = 0; i < rigid; i += Freedoms.PER_NODE) {
      for (int axis = 0; axis < 3; axis++) {
        baseForces[axis] += reactions[i + axis];
      }
    }
    largestForces = Math.max(largestForces, forces);
    worstError = worstError < 0 ? 0 : Math.max(worstError, Math.sqrt(Vectors.dot(sums, sums)));
  }

  /** Returns the worst error in the sum of forces, over the largest sum of their magnitudes. */
  double error() {
    return largestForces == 0 ? 0 : worstError / largestForces;
  }

  @Override
  public void transfer(StateStream stream) {
    largestForces = stream.transfer(largestForces);
    worstError = stream.transfer(worstError);
  }
}
