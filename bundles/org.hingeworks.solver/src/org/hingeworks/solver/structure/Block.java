package org.hingeworks.solver.structure;

/** What the structure evaluates in one go: several like elements, or else one element. */
interface Block {
  /** Updates the elements, and notes their forces. Returns false if one finds no state. */
  boolean update(double tolerance, ElementForces forces);

  /** Brings the stiffness of each element up to date. */
  void findTangent();
}
