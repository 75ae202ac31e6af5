package org.hingeworks.solver;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.solver.algorithm.Strategy;
import org.hingeworks.solver.convergence.Tolerance;
import org.hingeworks.solver.strategy.StrategyPhrase;

/** What every stepping analysis lets a model set: its strategy, limits of collapse, checkpoints. */
public final class Controls {
  private static final Parameter<Integer> CHECKPOINT =
      Parameter.count(
              "checkpoint", "Keep the state every so many steps; by default only the last is kept")
          .positive()
          .optional();

  final Collapse collapse;
  private final Strategy strategy;
  private final Arguments arguments;

  /**
   * Reads the controls of an analysis, with its form of {@link Tolerance#RELATIVE}, and with or
   * without default limits of collapse.
   */
  public Controls(Arguments arguments, Parameter<Double> tolerance, boolean limited) {
    this.arguments = arguments;
    strategy = StrategyPhrase.read(arguments, tolerance);
    collapse = new Collapse(arguments, limited);
  }

  public Controls(Arguments arguments) {
    this(arguments, Tolerance.RELATIVE, false);
  }

  /** Returns an analysis's own parameters, followed by these. */
  public static List<Parameter<?>> after(Parameter<?>... own) {
    List<Parameter<?>> all = new ArrayList<>(List.of(own));
    if (all.stream().noneMatch(parameter -> parameter.name().equals(Tolerance.RELATIVE.name()))) {
      all.add(Tolerance.RELATIVE);
    }
    all.addAll(List.of(StrategyPhrase.PARAMETER, Collapse.PARAMETER, CHECKPOINT));
    return all;
  }

  public Strategy strategy() {
    return strategy;
  }

  boolean namesCheckpoints() {
    return arguments.has(CHECKPOINT);
  }

  /** By default they come after a few seconds of work. A clock would make runs differ. */
  int checkpointInterval(int elements) {
    return arguments.getOr(CHECKPOINT, Math.max(50, Math.min(20_000, 3_000_000 / elements)));
  }
}
