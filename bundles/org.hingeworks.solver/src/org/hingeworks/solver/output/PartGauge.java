package org.hingeworks.solver.output;

/** A gauge that reads element by element, so that several can share one pass over the elements. */
interface PartGauge extends Gauge {
  /** Writes all the values of one of its parts. */
  void read(int element, double[] values);

  int elements();

  @Override
  default void read(double[] values) {
    for (int element = 0; element < elements(); element++) {
      read(element, values);
    }
  }
}
