package org.hingeworks.solver.damping;

import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.structure.Assembler;
import org.hingeworks.solver.structure.ElementInstance;

/**
 * A dashpot that is a matrix on its element's freedoms.
 *
 * @param factor the share of the element's stiffness that it is
 * @param matrix live
 */
record MatrixDashpot(
    ElementInstance element, double factor, double[] matrix, Assembler.Scatter place)
    implements Dashpot {
  @Override
  public double force(int index, double[] velocities) {
    int[] freedoms = element.freedoms();
    double force = 0;
    for (int j = 0; j < freedoms.length; j++) {
      force += matrix[index * freedoms.length + j] * velocities[freedoms[j]];
    }
    return force;
  }

  @Override
  public double power(double[] motion) {
    double sum = 0;
    for (int i = 0; i < element.freedoms().length; i++) {
      sum += motion[element.freedoms()[i]] * force(i, motion);
    }
    return sum;
  }

  @Override
  public void addTo(double share, SparseMatrix sum) {
    double[] scaled = matrix.clone();
    Vectors.scale(share, scaled);
    place.add(scaled, sum);
  }

  /** Updates the matrix to the element's present tangent. */
  void renew() {
    element.findTangent();
    Vectors.copy(element.stiffness(), matrix);
    Vectors.scale(factor, matrix);
  }
}
