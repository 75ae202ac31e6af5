package org.hingeworks.solver.historical;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.solver.algorithm.Algorithm;
import org.hingeworks.solver.convergence.Tolerance;

/**
 * The thirteen procedures of Chi and Powell (1973), as defaults for a strategy's other settings.
 *
 * <p>Procedure 4 never iterates. The others come in threes (Newton, constant, mixed): in one step,
 * then iterating in the last step only, in each, and coarsely in each but the last. A mixed one
 * freezes between the fine and the coarse tolerance, or it would be a constant one.
 */
public final class ChiPowellProcedures {
  public static final Parameter<Integer> PARAMETER =
      Parameter.count(
              "procedure",
              "One of Chi and Powell's procedures, which sets stiffness, freeze and coarse")
          .between(1, 13)
          .optional();

  /** The coarse tolerance, in fine ones. */
  private static final double MODERATE = 100;

  private ChiPowellProcedures() {}

  /** Returns the settings that the procedure implies, which are none without a procedure. */
  public static Arguments defaults(Arguments given) {
    Arguments implied = new Arguments(given.source());
    if (!given.has(PARAMETER)) {
      return implied;
    }
    given.requireNotBoth(PARAMETER, Algorithm.STIFFNESS);
    int number = given.get(PARAMETER);
    int within = number < 4 ? number - 1 : (number - 5) % 3;
    return implied
        .with(Algorithm.STIFFNESS, within == 1 ? "modified" : "newton")
        .with(Algorithm.FREEZE, within == 2 ? Math.sqrt(MODERATE) : 1.0)
        .with(Algorithm.ITERATIONS, number == 4 ? 0 : 500)
        .with(
            Tolerance.COARSE,
            number > 10 ? MODERATE : number > 4 && number < 8 ? Double.POSITIVE_INFINITY : 1);
  }

  /** Returns whether the procedure is one of those that apply the load in one step. */
  public static boolean takesOneStep(Arguments given) {
    return given.has(PARAMETER) && given.get(PARAMETER) < 4;
  }
}
