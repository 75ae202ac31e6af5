package org.hingeworks.solver.recorders;

/**
 * A recorder that reads element by element, so that several can share one pass over the elements.
 */
interface ElementRecorder extends Recorder {
  /** Writes all the values of one element. */
  void read(int element, double[] values);

  int elements();

  @Override
  default void read(double[] values) {
    for (int element = 0; element < elements(); element++) {
      read(element, values);
    }
  }
}
