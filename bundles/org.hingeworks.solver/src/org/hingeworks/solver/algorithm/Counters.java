package org.hingeworks.solver.algorithm;

import java.util.Locale;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.solver.structure.Stateful;

/** Counts what the steps of one analysis have taken. */
public final class Counters implements Stateful {
  /** What is counted. */
  public enum Item {
    ITERATIONS,
    FACTORIZATIONS,
    EVENTS,
    SEARCHES,
    CUTS,
    DETOURS,
    JUMPS,
    REJECTIONS,
    UNCONVERGED,
    BIFURCATIONS;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final double[] counts = new double[Item.values().length];

  public void add(Item item) {
    counts[item.ordinal()]++;
  }

  public int of(Item item) {
    return (int) counts[item.ordinal()];
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(counts);
  }
}
