package org.hingeworks.solver.analyses.statics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.results.Columns;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.solver.structure.Stateful;

/**
 * Follows a curve of load and displacement: its peak, and the equivalent damping of each loop. A
 * loop runs from a turning point to the next but one; its damping is area / (2 pi F D), for half
 * the ranges F and D of its first half.
 */
final class HysteresisLoops implements Stateful {
  private static final int WIDTH = 3;

  /** The last point and the work so far; the last step; the peak load and where it came. */
  private final double[] state = new double[6];

  /** Displacement, load and work at each turning point. */
  private double[] turns = {};

  private boolean started;

  void add(double displacement, double load) {
    double step = started ? displacement - state[0] : 0;
    if (step * state[3] < 0) {
      turns = DoubleStream.concat(Arrays.stream(turns), Arrays.stream(state, 0, WIDTH)).toArray();
    }
    state[2] += step * (load + state[1]) / 2;
    state[3] = step == 0 ? state[3] : step;
    state[0] = displacement;
    state[1] = load;
    started = true;
    // On the first leg, a load that has changed its sign holds the frame back and is no strength.
    boolean holdsBack = turns.length == 0 && load * state[4] < 0;
    if (!holdsBack && Math.abs(load) > Math.abs(state[4])) {
      state[4] = load;
      state[5] = displacement;
    }
  }

  double peak() {
    return state[4];
  }

  double peakPlace() {
    return state[5];
  }

  /**
   * Returns the table of the loops that close or overlap, for the size of a unit of the added
   * loads.
   */
  Optional<Table> table(Columns columns, double unitLoad) {
    double[] p =
        DoubleStream.concat(Arrays.stream(turns), Arrays.stream(state, 0, WIDTH)).toArray();
    Table.Builder table = Schema.CYCLES.table(columns);
    int count = 0;
    for (int at = 0; at + 2 * WIDTH < p.length; at += 2 * WIDTH) {
      double range = p[at] - p[at + WIDTH];
      double forces = p[at + 1] - p[at + WIDTH + 1];
      double beyond = p[at + 2 * WIDTH] - p[at];
      if (beyond / range > -1e-6) {
        double area =
            p[at + 2 * WIDTH + 2] - p[at + 2] - beyond * (p[at + 1] + p[at + 2 * WIDTH + 1]) / 2;
        table.add(
            List.of(String.valueOf(++count)),
            Math.abs(range) / 2,
            Math.abs(unitLoad * forces) / 2,
            2 * area / (Math.PI * forces * range));
      }
    }
    return count == 0 ? Optional.empty() : Optional.of(table.build());
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(state);
    turns = Stateful.resizing(turns, stream);
    started = true;
  }
}
