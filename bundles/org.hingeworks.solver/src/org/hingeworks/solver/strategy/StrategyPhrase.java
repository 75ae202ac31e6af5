package org.hingeworks.solver.strategy;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.solver.algorithm.Algorithm;
import org.hingeworks.solver.algorithm.EventRule;
import org.hingeworks.solver.algorithm.FailureRule;
import org.hingeworks.solver.algorithm.IterationListener;
import org.hingeworks.solver.algorithm.Strategy;
import org.hingeworks.solver.convergence.IterationLimit;
import org.hingeworks.solver.convergence.StagnationTest;
import org.hingeworks.solver.convergence.Tolerance;
import org.hingeworks.solver.historical.ChiPowellProcedures;
import org.hingeworks.solver.historical.ConvergenceForecast;
import org.hingeworks.solver.historical.IntermediateCommits;

/** Declares the phrase that all stepping analyses share, and puts a strategy together from it. */
public final class StrategyPhrase {
  private static final List<Parameter<?>> PARTS =
      Stream.of(
              Algorithm.PARAMETERS,
              Tolerance.PARAMETERS,
              EventRule.PARAMETERS,
              FailureRule.PARAMETERS,
              ConvergenceForecast.PARAMETERS,
              List.<Parameter<?>>of(IntermediateCommits.PARAMETER, ChiPowellProcedures.PARAMETER))
          .flatMap(List::stream)
          .toList();

  public static final Parameter<Arguments> PARAMETER =
      Parameter.phrase("strategy", "How steps are solved, if not in the automatic way", PARTS)
          .optional();

  private StrategyPhrase() {}

  /** Reads the strategy of an analysis, which has its own form of {@link Tolerance#RELATIVE}. */
  public static Strategy read(Arguments analysis, Parameter<Double> tolerance) {
    Arguments written = analysis.getOr(PARAMETER, new Arguments(analysis.source()));
    Arguments given = new Arguments(written.source());
    given.inherit(written, PARTS);
    given.inherit(ChiPowellProcedures.defaults(written), PARTS);
    EventRule events = EventRule.of(given);
    FailureRule failure = FailureRule.of(given);
    Algorithm algorithm = Algorithm.of(given, events);
    algorithm.requireEffect(written);
    Supplier<IterationLimit> usual =
        Strategy.givesUpEarly(algorithm, failure)
            ? StagnationTest::new
            : () -> (iteration, limit, excess) -> iteration >= limit;
    int commitInterval = given.getOr(IntermediateCommits.PARAMETER, 0);
    return new Strategy(
        algorithm,
        Tolerance.of(given, analysis.get(tolerance)),
        events,
        failure,
        ConvergenceForecast.orElse(given, failure, usual),
        equilibrium ->
            commitInterval > 0
                ? new IntermediateCommits(equilibrium, commitInterval)
                : IterationListener.NONE,
        ChiPowellProcedures.takesOneStep(given));
  }
}
