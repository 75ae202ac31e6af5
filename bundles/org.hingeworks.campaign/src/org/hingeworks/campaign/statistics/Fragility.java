package org.hingeworks.campaign.statistics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;

/** A lognormal distribution of the intensity at which a limit is passed. */
public record Fragility(double median, double dispersion) {
  private static final double LEAST_DISPERSION = 1e-4;
  private static final double MOST_DISPERSION = 5;

  /**
   * What is known of one capacity: it is above one intensity and at most another. The first may be
   * 0 and the second infinite. If they are equal, that is the capacity.
   */
  public record Interval(double above, double most) {
    double logLikelihood(double centre, double dispersion) {
      double low = (Math.log(above) - centre) / dispersion;
      double high = (Math.log(most) - centre) / dispersion;
      if (above == most) {
        return -low * low / 2 - Math.log(dispersion);
      }
      // Far out in a tail, only the leading term is left.
      double nearest = Math.max(low, -high);
      if (nearest > 30) {
        return -nearest * nearest / 2 - Math.log(nearest * Math.sqrt(2 * Math.PI));
      }
      return Math.log(
          low > 0
              ? Normal.below(-low) - Normal.below(-high)
              : Normal.below(high) - Normal.below(low));
    }
  }

  public double probability(double intensity) {
    return Normal.below(Math.log(intensity / median) / dispersion);
  }

  /**
   * Returns the fit of the largest likelihood. There is none if one capacity would explain all
   * observations, or if a larger intensity does not make the limit likelier to be passed.
   */
  public static Optional<Fragility> fit(List<Interval> observed) {
    double highest = observed.stream().mapToDouble(Interval::above).max().orElse(0);
    double lowest = observed.stream().mapToDouble(Interval::most).min().orElse(0);
    if (highest <= lowest) {
      return Optional.empty();
    }
    Map<Interval, Long> counts =
        observed.stream()
            .collect(
                Collectors.groupingBy(each -> each, LinkedHashMap::new, Collectors.counting()));
    DoubleBinaryOperator likelihood =
        (centre, dispersion) ->
            counts.entrySet().stream()
                .mapToDouble(
                    each -> each.getValue() * each.getKey().logLikelihood(centre, dispersion))
                .sum();
    DoubleUnaryOperator bestCentre =
        dispersion ->
            summit(
                centre -> likelihood.applyAsDouble(centre, dispersion),
                Math.log(lowest) - 6 * dispersion,
                Math.log(highest) + 6 * dispersion);
    double dispersion =
        Math.exp(
            summit(
                log ->
                    likelihood.applyAsDouble(
                        bestCentre.applyAsDouble(Math.exp(log)), Math.exp(log)),
                Math.log(LEAST_DISPERSION),
                Math.log(MOST_DISPERSION)));
    return dispersion > 0.99 * MOST_DISPERSION
        ? Optional.empty()
        : Optional.of(new Fragility(Math.exp(bestCentre.applyAsDouble(dispersion)), dispersion));
  }

  /** Golden section. The likelihood is concave in centre / dispersion and 1 / dispersion. */
  private static double summit(DoubleUnaryOperator height, double from, double to) {
    double share = (Math.sqrt(5) - 1) / 2;
    double near = from;
    double far = to;
    double best = near + share * (far - near);
    double top = height.applyAsDouble(best);
    while (Math.abs(far - near) > 1e-6) {
      double trial = far + share * (near - far);
      double value = height.applyAsDouble(trial);
      if (value > top) {
        far = best;
        best = trial;
        top = value;
      } else {
        near = far;
        far = trial;
      }
    }
    return best;
  }
}
