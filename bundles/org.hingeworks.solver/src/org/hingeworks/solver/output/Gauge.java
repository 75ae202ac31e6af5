package org.hingeworks.solver.output;

import org.hingeworks.results.Field;

/** Reads one field of results from the committed state. */
interface Gauge {
  Field field();

  void read(double[] values);
}
