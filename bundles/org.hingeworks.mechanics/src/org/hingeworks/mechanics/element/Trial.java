package org.hingeworks.mechanics.element;

/** The motion at which an element is evaluated. The arrays are live and must not be changed. */
public interface Trial {
  /** Returns the total of each of the element's freedoms. Rotations are sums of small turns. */
  double[] displacements();

  /** Returns the finite rotation of one of the member's nodes, as a matrix by rows. */
  double[] rotation(int node);

  /** Returns the relative error allowed in an iteration inside the element. */
  double tolerance();

  /**
   * Returns the time since the committed state. It is infinite in statics, where rates do not
   * count, and zero when a committed state of a time history is looked at again.
   */
  default double elapsed() {
    return Double.POSITIVE_INFINITY;
  }
}
