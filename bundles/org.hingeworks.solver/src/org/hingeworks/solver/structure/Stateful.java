package org.hingeworks.solver.structure;

import java.util.Arrays;
import org.hingeworks.mechanics.element.StateStream;

/** Something whose state can be saved and restored. */
@FunctionalInterface
public interface Stateful {
  void transfer(StateStream stream);

  /** Transfers an array whose length may change, and returns it. */
  static double[] resizing(double[] values, StateStream stream) {
    double[] sized = Arrays.copyOf(values, (int) stream.transfer(values.length));
    stream.transfer(sized);
    return sized;
  }
}
