package org.hingeworks.solver.historical;

import java.util.List;
import java.util.function.Supplier;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.solver.algorithm.FailureRule;
import org.hingeworks.solver.convergence.IterationLimit;
import org.hingeworks.solver.convergence.Settings;

/**
 * ANSR-III's forecast of convergence, whose lost formula we read as: further iterations =
 * ln(tolerance / unbalance) / ln(the weighted mean of the unbalances' ratios).
 */
public final class ConvergenceForecast implements IterationLimit {
  private static final Parameter<Double> ONSET =
      Parameter.quantity(
              "onset",
              Dimension.NONE,
              "Halve a step whose first unbalance is above this many tolerances")
          .between(1, Double.POSITIVE_INFINITY)
          .optional();
  private static final Parameter<Integer> FORECAST =
      Parameter.count(
              "forecast",
              "From this iteration on, give up once the rate of convergence will not do")
          .positive()
          .optional();
  private static final Parameter<Double> GRACE =
      Parameter.quantity(
              "grace",
              Dimension.NONE,
              "With a forecast, go on past the limit while under this share of the iterations is"
                  + " left")
          .between(0, 2)
          .orElse(0.5);
  private static final Parameter<Double> WEIGHT =
      Parameter.quantity(
              "weight",
              Dimension.NONE,
              "How much more each iteration counts in the forecast rate than the one before")
          .between(1, 100)
          .orElse(1.0);

  public static final List<Parameter<?>> PARAMETERS = List.of(ONSET, FORECAST, GRACE, WEIGHT);

  private final int from;
  private final double grace;
  private final double weight;
  private double last;
  private double ratios;
  private double weights;

  private ConvergenceForecast(Arguments given) {
    from = given.get(FORECAST);
    grace = given.get(GRACE);
    weight = given.get(WEIGHT);
  }

  /**
   * Returns what makes the limit: the usual one, with such rules of ANSR-III as a model asks for.
   */
  public static Supplier<IterationLimit> orElse(
      Arguments given, FailureRule failure, Supplier<IterationLimit> usual) {
    Settings.requireEffect(given, failure.remedy() == FailureRule.Remedy.CUT, "failure cut", ONSET);
    Settings.requireEffect(given, given.has(FORECAST), "forecast", GRACE, WEIGHT);
    Supplier<IterationLimit> later =
        given.has(FORECAST) ? () -> new ConvergenceForecast(given) : usual;
    return given.has(ONSET) ? () -> withOnset(given.get(ONSET), later.get()) : later;
  }

  private static IterationLimit withOnset(double onset, IterationLimit later) {
    return (iteration, limit, excess) ->
        iteration == 0 && excess > onset || later.isExhausted(iteration, limit, excess);
  }

  @Override
  public boolean isExhausted(int iteration, int limit, double excess) {
    ratios = iteration == 0 ? 0 : ratios / weight + excess / last;
    weights = iteration == 0 ? 0 : weights / weight + 1;
    last = excess;
    if (iteration < from || !(excess > 1)) {
      return iteration >= limit;
    }
    double further =
        ratios < weights ? Math.log(excess) / Math.log(weights / ratios) : Double.POSITIVE_INFINITY;
    return iteration + further > limit && !(further < grace * iteration && iteration < 4 * limit);
  }
}
