package org.hingeworks.mechanics.block;

import java.util.List;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Trial;

/**
 * Like elements whose forces and tangents are found together, as vector code needs. Each element is
 * a lane, and value i of lane e stands at i * lanes + e in every array.
 *
 * <p>A call must leave each element as its own call would. The solver still commits, reverts and
 * reads the elements one by one, and updates them so if one of them is absent or finds no state.
 */
public interface ElementBlock {
  /** The most lanes in a block. A large structure then has many blocks to share among threads. */
  int MOST_LANES = 32;

  /** The capability of an element that can be a lane of a block. */
  interface Lane {
    /** Returns a value that is equal for elements that may share a block. */
    Object blockKey();

    /** Returns a block of elements that have this one's key and its number of freedoms. */
    ElementBlock block(List<FiniteElement> lanes);
  }

  /**
   * Finds the trial state of every lane, as {@link FiniteElement#update} does.
   *
   * @param trials the finite rotations, tolerance and time step of each lane
   * @return false if any lane found no state
   */
  boolean update(double[] displacements, List<? extends Trial> trials, double[] forces);

  /** Gives the tangent of every lane, whose values are in the order of its rows. */
  void tangent(double[] stiffness);
}
