package org.hingeworks.results;

import java.util.List;
import java.util.Queue;

/** Where the results of an analysis go while it runs. */
public interface Sink {
  /** Stores a table of an analysis, or of the model if the name is empty. */
  void table(String analysis, Table table);

  /**
   * Starts the steps of an analysis. Its first field has one row, whose first column tells how far
   * the analysis has come.
   */
  void begin(String analysis, List<Field> fields);

  /**
   * Stores the values of each field at a step, and then hands their arrays back through a queue.
   */
  void step(int step, double[][] values, Queue<double[][]> written);

  /** Keeps a state for other analyses to start from. */
  default void state(String analysis, int step, double[] state) {}

  /** Makes all so far last through a kill. The next checkpoint replaces this unless it is kept. */
  default void checkpoint(String analysis, int step, double[] state, boolean kept) {}

  /** Finishes the steps of an analysis. Returns its peaks. */
  List<Peak> end(String analysis);
}
