package org.hingeworks.solver.structure;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import org.hingeworks.mechanics.element.StateStream;

/** A committed state, from which any number of analyses can start. */
public record Snapshot(double[] values) {
  public static Snapshot of(Stateful source) {
    Saver saver = new Saver();
    source.transfer(saver);
    return new Snapshot(Arrays.copyOf(saver.saved, saver.count));
  }

  public void restore(Stateful target) {
    DoubleBuffer saved = DoubleBuffer.wrap(values);
    target.transfer(saved::get);
  }

  private static final class Saver implements StateStream {
    private double[] saved = new double[1024];
    private int count;

    @Override
    public void transfer(double[] array) {
      if (count + array.length > saved.length) {
        saved = Arrays.copyOf(saved, 2 * (count + array.length));
      }
      System.arraycopy(array, 0, saved, count, array.length);
      count += array.length;
    }
  }
}
