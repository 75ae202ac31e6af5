package org.hingeworks.solver.output;

/** A gauge that reads element by element, so that several can share one pass over the elements. */
interface PartGauge extends Gauge {
  /** Writes all the values of one of its parts. */
  void read(int part, double[] values);

  int parts();

  @Override
  default void read(double[] values) {
    for (int part = 0; part < parts(); part++) {
      read(part, values);
    }
  }
}
