package org.hingeworks.mechanics.formulation;

import org.hingeworks.mechanics.element.StateStream;

/**
 * Forces beside some hinges, which take part of what the beam puts on them. Vectors have an entry
 * for each action of each hinge of an element, in turn.
 */
public interface BackForce {
  /** Receives the matrix by which each entry's deformation relieves each force at rest, by rows. */
  default void prepare(double[] relief, int size) {}

  /** Subtracts its forces from the demands, at trial and committed deformations. */
  void relieve(double[] deformation, double[] committed, double elapsed, double[] demand);

  /** Returns a derivative of its last forces. */
  double slope(int force, int deformation);

  default void commit() {}

  default void transfer(StateStream stream) {}
}
