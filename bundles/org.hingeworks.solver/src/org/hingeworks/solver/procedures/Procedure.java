package org.hingeworks.solver.procedures;

import java.util.List;
import java.util.Map;
import org.hingeworks.core.units.Dimension;

/** A static analysis, told as the loads that come onto the frame while one quantity rises. */
public interface Procedure {
  /**
   * The quantity, in SI.
   *
   * @param name that of its column in the curve
   * @param step the longest step; they shorten where the frame moves fast
   */
  record Range(String name, Dimension dimension, double start, double end, double step) {}

  Range range();

  /** Returns, by the names of loads, the factors that have been added since the start. */
  Map<String, Double> added(double quantity);

  /** Returns whether a frame that can carry no more is a collapse, and so a result. */
  default boolean seeksLimit() {
    return false;
  }

  /** Returns lines for the summary, from the last value at which the frame stood. */
  default List<String> findings(double reached, boolean collapsed) {
    return List.of();
  }
}
