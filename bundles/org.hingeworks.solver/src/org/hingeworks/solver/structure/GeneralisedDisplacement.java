package org.hingeworks.solver.structure;

import org.hingeworks.prepare.PreparedModel;

/** A weighted sum of some freedoms' displacements. */
public record GeneralisedDisplacement(int[] freedoms, double[] weights) {
  public static GeneralisedDisplacement of(int freedom) {
    return new GeneralisedDisplacement(new int[] {freedom}, new double[] {1});
  }

  public static GeneralisedDisplacement of(PreparedModel.Measure measure) {
    return new GeneralisedDisplacement(
        measure.terms().stream()
            .mapToInt(t -> Freedoms.of(t.node().index(), t.direction()))
            .toArray(),
        measure.terms().stream().mapToDouble(PreparedModel.Term::weight).toArray());
  }

  /** Returns the sum for displacements of all freedoms. */
  public double of(double[] displacements) {
    double sum = 0;
    for (int i = 0; i < freedoms.length; i++) {
      sum += weights[i] * displacements[freedoms[i]];
    }
    return sum;
  }

  /** Returns the change of the sum for a small change of the equations. */
  public double change(Constraints constraints, double[] change) {
    double sum = 0;
    for (int i = 0; i < freedoms.length; i++) {
      sum += weights[i] * constraints.expand(change, freedoms[i]);
    }
    return sum;
  }

  /** Adds to the equations a force that works on the sum. */
  public void addForce(Constraints constraints, double force, double[] result) {
    for (int i = 0; i < freedoms.length; i++) {
      constraints.addForce(freedoms[i], weights[i] * force, result);
    }
  }
}
