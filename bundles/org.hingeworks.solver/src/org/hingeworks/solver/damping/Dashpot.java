package org.hingeworks.solver.damping;

import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.structure.ElementInstance;

/** One member's or element's share of the damping in proportion to stiffness. */
public interface Dashpot {
  ElementInstance element();

  /**
   * Returns the force on one of its element's freedoms in the last trial, which had these
   * velocities.
   */
  double force(int index, double[] velocities);

  /** Returns v' C v for a small motion of all freedoms. */
  double power(double[] motion);

  /** Adds a factor times its matrix C to one on the equations. */
  void addTo(double factor, SparseMatrix matrix);
}
