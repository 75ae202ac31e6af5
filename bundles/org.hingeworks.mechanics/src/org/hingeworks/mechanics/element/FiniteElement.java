package org.hingeworks.mechanics.element;

import java.util.List;
import java.util.Optional;

/**
 * An element of a structure, on any number of nodes, with a committed state and a trial one. Forces
 * and tangents are in global axes, in the order of {@link #freedoms}; rotational ones belong to
 * small turns about global axes. Nothing should be allocated in {@link #update} and {@link
 * #tangent}. Whatever else an element can do is a {@link Capability}.
 */
public interface FiniteElement {
  /** Returns the freedoms that the element needs at its member's nodes. */
  List<Freedom> freedoms();

  /**
   * Finds the trial state, reached in one step from the committed one.
   *
   * @param forces receives the forces that the nodes exert on the element
   * @return false if no state was found; the step is then cut
   */
  boolean update(Trial trial, double[] forces);

  /** Gives the derivatives of the last update's forces, by rows. It may be called after commit. */
  void tangent(double[] stiffness);

  /** Makes the trial state the committed one. */
  void commit();

  /** Forgets all trials since the last commit. An update follows before any other call. */
  void revert();

  /** Saves or restores the committed state, and reverts to it. */
  void transfer(StateStream stream);

  /** Returns one of the element's capabilities. By default it has those that it implements. */
  default <T> Optional<T> capability(Class<T> type) {
    return Optional.of(this).filter(type::isInstance).map(type::cast);
  }
}
