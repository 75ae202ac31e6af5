package org.hingeworks.mechanics.hysteresis;

/**
 * A force against one deformation. It serves springs, links, hinges and fibres alike, so the two
 * may also be a moment and a rotation, or a stress and a strain.
 *
 * <p>A law is immutable. Its history is {@link #stateSize} numbers, zero at first, in an array that
 * its user owns.
 */
public interface Law {
  /** Returns the slope of its first branch, once any gap has closed. */
  double stiffness();

  int stateSize();

  /**
   * Gives the response to a deformation, reached in one step from the state.
   *
   * @param commits whether to move the history there; otherwise it must not change
   */
  void follow(double deformation, double[] state, int at, boolean commits, LawResponse out);
}
