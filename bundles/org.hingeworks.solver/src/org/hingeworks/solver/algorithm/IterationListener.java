package org.hingeworks.solver.algorithm;

/** Follows the iterations that a strategy asks for. The solver's careful ones are not told. */
public interface IterationListener {
  IterationListener NONE = new IterationListener() {};

  /** Is told that a step begins, from the committed state. */
  default void beginStep() {}

  /** Is told that the residual of an iteration is about to be corrected. */
  default void beforeCorrection(int iteration) {}

  /** Is told that the trial state is about to be committed or dropped. */
  default void endStep(boolean commits) {}
}
