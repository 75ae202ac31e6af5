package org.hingeworks.solver.algorithm;

import java.util.function.Function;
import java.util.function.Supplier;
import org.hingeworks.solver.convergence.IterationLimit;
import org.hingeworks.solver.convergence.Tolerance;

/**
 * How steps are solved, as parts that each decide one thing.
 *
 * @param iterationLimit makes the test that ends the iterations of a step without equilibrium
 * @param listener makes what follows the iterations of an equilibrium
 * @param takesOneStep whether a static analysis applies all its load in one step
 */
public record Strategy(
    Algorithm algorithm,
    Tolerance tolerance,
    EventRule events,
    FailureRule failure,
    Supplier<IterationLimit> iterationLimit,
    Function<Equilibrium, IterationListener> listener,
    boolean takesOneStep) {
  /** Returns whether another remedy is better than all the iterations that are allowed. */
  public boolean givesUpEarly() {
    return givesUpEarly(algorithm, failure);
  }

  /** Returns whether a strategy of these parts leaves it to the solver when to give up. */
  public static boolean givesUpEarly(Algorithm algorithm, FailureRule failure) {
    return failure.escalates()
        && algorithm.isAutomatic()
        && algorithm.iterations() <= Algorithm.USUAL_ITERATIONS;
  }
}
