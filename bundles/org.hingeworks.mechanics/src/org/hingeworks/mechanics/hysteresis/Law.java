package org.hingeworks.mechanics.hysteresis;

import java.util.List;
import java.util.Optional;
import org.hingeworks.mechanics.material.StandardLaw;

/**
 * The uniaxial law: a force against one deformation. Fibres, springs, hinges, bars and connections
 * all follow it, so the two may also be a stress and a strain, or a moment and a rotation.
 *
 * <p>A law is immutable. Its history is {@link #stateSize} numbers, zero at first, in an array that
 * its user owns. Only the first three methods are required.
 */
public interface Law {
  /**
   * A law that has just been committed at yield is within this deformation of its elastic range.
   */
  double ROUNDING = 1e-13;

  /** Returns the slope of the first branch, once any gap has closed. */
  double stiffness();

  /** Returns how many numbers the history has. */
  int stateSize();

  /**
   * Gives the response to a deformation, reached in one step from the committed history.
   *
   * @param at the index in the state at which the history starts
   * @param commits whether to move the history to the deformation; otherwise it must not change
   */
  void follow(double deformation, double[] state, int at, boolean commits, LawResponse out);

  /** Returns the size of the force at yield in one sense, which a fully plastic section counts. */
  default double strength(boolean positive) {
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Returns the deformation at which a ductile law first yields. It is infinite for a law like that
   * of concrete, whose fibres then count neither towards a hinge nor towards fracture.
   */
  default double yieldDeformation() {
    return Math.min(strength(true), strength(false)) / stiffness();
  }

  /** Returns whether the force falls beyond the strength. Fibre beams then use a hinge length. */
  default boolean softens() {
    return false;
  }

  /**
   * Returns the room that is left in the elastic range: how far the deformation may change either
   * way from the given one, and stay on the line of slope {@link #stiffness} through the last
   * committed point, with no change of history. It is negative outside that range.
   *
   * <p>Within the range, users may neither ask the law to respond nor commit it. The default claims
   * no range, so that the law sees every step.
   */
  default double reserve(double deformation, double[] state, int at) {
    return -1;
  }

  /**
   * Returns the law as other programs know it, if they do. It serves exports, solids and checks,
   * and never replaces {@link #follow} in a fibre, a spring, a hinge or a bar.
   */
  default Optional<StandardLaw> standard() {
    return Optional.empty();
  }

  /** Returns the laws that this one wraps. */
  default List<Law> parts() {
    return List.of();
  }
}
