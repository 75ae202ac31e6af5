package org.hingeworks.solver.strategy;

/**
 * Decides when the iterations of a step end without equilibrium: at their limit, when they have
 * stopped getting anywhere, or by ANSR-III's forecast, whose lost formula we read as: further
 * iterations = ln(tolerance / unbalance) / ln(the weighted mean of the unbalances' ratios).
 */
final class Headway {
  private static final int PATIENCE = 10;

  /**
   * The settings of a forecast.
   *
   * @param from the first iteration at which it counts
   * @param grace it may pass the limit by this share of the iterations so far
   * @param weight how much more each ratio counts than the one before it
   */
  record Forecast(int from, double grace, double weight) {}

  private final Strategy strategy;
  private double best;
  private int idle;
  private double last;
  private double ratios;
  private double weights;

  Headway(Strategy strategy) {
    this.strategy = strategy;
  }

  /** Takes how many tolerances each residual is, from iteration 0 on. */
  boolean isExhausted(int iteration, int most, double excess) {
    if (iteration == 0 && excess > strategy.onset) {
      return true;
    }
    if (strategy.forecast.isPresent()) {
      return failsForecast(strategy.forecast.get(), iteration, most, excess);
    }
    // The first residual follows a guess, and sets no mark.
    boolean gains = iteration == 0 || excess < best / 2;
    best = iteration == 0 ? Double.POSITIVE_INFINITY : gains ? excess : best;
    idle = gains ? 0 : idle + 1;
    return iteration >= most || idle >= PATIENCE && strategy.givesUpEarly();
  }

  private boolean failsForecast(Forecast forecast, int iteration, int most, double excess) {
    ratios = iteration == 0 ? 0 : ratios / forecast.weight() + excess / last;
    weights = iteration == 0 ? 0 : weights / forecast.weight() + 1;
    last = excess;
    if (iteration < forecast.from() || !(excess > 1)) {
      return iteration >= most;
    }
    double further =
        ratios < weights ? Math.log(excess) / Math.log(weights / ratios) : Double.POSITIVE_INFINITY;
    return iteration + further > most
        && !(further < forecast.grace() * iteration && iteration < 4 * most);
  }
}
