package org.hingeworks.solver.integrator;

import java.util.List;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.damping.Dashpot;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Stateful;

/**
 * What an analysis prescribes, as one parameter rises or falls: a load factor, a displacement or
 * the time. A change has one entry for each equation and a last one for the path's own unknown.
 */
public interface LoadingPath extends Stateful {
  /** Sets what is prescribed at the end of a step from the committed state. */
  void begin(double from, double to);

  /** Is told that the trial state has been evaluated at an event within the step. */
  default void passEvent() {}

  /** May adjust the motion of a solved step, and with it the unbalance, before it is committed. */
  default void settle(double[] unbalance) {}

  /** Commits the converged step. */
  default void commit() {}

  @Override
  default void transfer(StateStream stream) {}

  /** Adds, for the balance of energy, the forces of the last trial that drive and that damp. */
  default void addForces(double[] driving, double[] viscous) {}

  /** Returns whether what rises strains elements by itself: span loads, heat, moving supports. */
  default boolean actsOnElements() {
    return false;
  }

  /** Returns whether inertia acts. Factors of the matrix then last for many steps. */
  default boolean isDynamic() {
    return false;
  }

  /** Returns the damping that acts on the velocities of a history within members. */
  default List<Dashpot> dashpots() {
    return List.of();
  }

  /** Returns whether the matrix is as it was at the last factorization, apart from the tangent. */
  default boolean keepsMatrix() {
    return true;
  }

  /** Subtracts the forces of inertia and damping at the trial state. */
  default void subtractForces(double[] unbalance) {}

  /** Subtracts the forces of inertia and damping as they are before the first step. */
  default void subtractAtStart(double[] unbalance) {}

  /** Subtracts forces that act on the equations themselves. */
  default void subtractOnEquations(double[] residual) {}

  /** Adds the path's own terms to the tangent. */
  default void addStiffness(SparseMatrix matrix) {}

  /** Is told of new factors. Returns false if it cannot go on from here. */
  default boolean refactored(Tangent tangent) {
    return true;
  }

  /** Gives the change that would remove the residual if the factors were exact. */
  default void correct(Tangent tangent, double[] residual, double[] change) {
    tangent.solve(residual, change);
  }

  /** Adds to the path's own unknown. */
  default void move(double change) {}

  /** Returns whether the trial state has the prescribed value. */
  default boolean isOnTarget() {
    return true;
  }
}
