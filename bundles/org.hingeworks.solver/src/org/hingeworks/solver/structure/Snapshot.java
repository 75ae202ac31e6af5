package org.hingeworks.solver.structure;

import java.nio.DoubleBuffer;
import java.util.stream.DoubleStream;

/** A committed state of a structure, from which any number of analyses can start. */
public final class Snapshot {
  private final double[] values;

  public Snapshot(Structure structure) {
    DoubleStream.Builder saved = DoubleStream.builder();
    structure.transfer(
        array -> {
          for (double value : array) {
            saved.accept(value);
          }
        });
    values = saved.build().toArray();
  }

  public void restore(Structure structure) {
    DoubleBuffer saved = DoubleBuffer.wrap(values);
    structure.transfer(saved::get);
  }
}
