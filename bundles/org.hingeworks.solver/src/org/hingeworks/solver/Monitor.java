package org.hingeworks.solver;

import org.hingeworks.results.Field;
import org.hingeworks.results.Outcome;

/** Follows a run, on the thread that runs it, and can cancel it. */
public interface Monitor {
  /**
   * Is told of each step.
   *
   * @param share of the analysis that is done
   * @param row the step's values on the curve, in SI
   */
  default void step(String analysis, double share, Field curve, double[] row) {}

  default void finished(Outcome outcome) {}

  /** Is told something about the run as a whole, as a sentence. */
  default void note(String text) {}

  default boolean isCancelled() {
    return false;
  }
}
