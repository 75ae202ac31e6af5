package org.hingeworks.campaign.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.hingeworks.campaign.statistics.Normal;
import org.hingeworks.core.kinds.Amount;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.solver.Fingerprints;

/**
 * The values that a campaign gives to parameters: a grid, and at each of its points the same
 * samples.
 */
public final class Variants {
  static final int MOST = 1_000_000;
  private static final Parameter<String> NAME =
      Parameter.name("parameter", Category.PARAMETER, "Written right after the word before");
  private static final Parameter<List<Amount>> VALUES =
      Parameter.amount("values", "Each in turn").optional().list();
  private static final Parameter<List<Amount>> BETWEEN =
      Parameter.amount("between", "The two ends of an even spread").optional().list();
  private static final Parameter<Integer> COUNT =
      Parameter.count("count", "How many values, with both ends").between(2, MOST).optional();
  private static final Parameter<Amount> MEAN =
      Parameter.amount("mean", "Of a normal distribution").optional();
  private static final Parameter<Amount> DEVIATION =
      Parameter.amount("deviation", "Its standard deviation").optional();
  private static final Parameter<Amount> MEDIAN =
      Parameter.amount("median", "Of a lognormal distribution").optional();
  private static final Parameter<Double> DISPERSION =
      Parameter.quantity("dispersion", Dimension.NONE, "The standard deviation of its logarithm")
          .positive()
          .optional();
  private static final Parameter<List<Arguments>> VARY =
      Parameter.phrase(
              "vary",
              "A parameter to sweep, as in vary bay { values 4 m, 5 m }. Several make a grid",
              List.of(NAME, VALUES, BETWEEN, COUNT))
          .optional()
          .list();
  private static final Parameter<List<Arguments>> SAMPLE =
      Parameter.phrase(
              "sample",
              "A random parameter, as in sample fy { median 330 MPa  dispersion 0.07 }",
              List.of(NAME, BETWEEN, MEAN, DEVIATION, MEDIAN, DISPERSION))
          .optional()
          .list();
  private static final Parameter<Integer> SAMPLES =
      Parameter.count("samples", "The size of the Latin hypercube").between(1, MOST).optional();
  private static final Parameter<Integer> SEED =
      Parameter.count("seed", "The same seed gives the same samples").orElse(1);
  static final List<Parameter<?>> PARAMETERS = List.of(VARY, SAMPLE, SAMPLES, SEED);

  /**
   * One parameter.
   *
   * @param like has the dimension of its values
   * @param value at an index of the grid, or at a probability
   */
  public record Factor(String name, Amount like, int count, DoubleUnaryOperator value) {
    /** Returns the unit in which its values are shown. Bare numbers stay as they were written. */
    public Unit unit(UnitSystem units) {
      if (like.bare() || like.dimension().isNone()) {
        return like.bare() ? Unit.NONE : Units.of(like.angle() ? "rad" : "%");
      }
      boolean plainStress =
          like.dimension().equals(Dimension.STRESS) && !units.names(Dimension.STRESS);
      return plainStress
          ? Units.of(units.isCustomary() ? "ksi" : "MPa")
          : units.unit(like.dimension());
    }
  }

  private final List<Factor> swept;
  private final List<Factor> sampled;
  private final int samples;
  private final int seed;
  private final Map<String, double[]> probabilities = new ConcurrentHashMap<>();

  Variants(Arguments campaign) {
    swept = campaign.get(VARY).stream().map(Variants::swept).toList();
    sampled = campaign.get(SAMPLE).stream().map(Variants::sampled).toList();
    samples = campaign.getOr(SAMPLES, 1);
    seed = campaign.get(SEED);
    if (sampled.isEmpty() ? campaign.has(SAMPLES) || campaign.has(SEED) : !campaign.has(SAMPLES)) {
      throw campaign.refuse(
          SAMPLES,
          "sample and samples go together, as in sample bay { between 4 m, 6 m }  samples 50.");
    }
    if (factors().stream().map(Factor::name).distinct().count() < factors().size()) {
      throw campaign.refuse(VARY, "a parameter is varied twice. Keep one.");
    }
    if (swept.stream().mapToDouble(Factor::count).reduce(samples, (a, b) -> a * b) > MOST) {
      throw campaign.refuse(VARY, "there are more than a million cases. Split the campaign.");
    }
  }

  private static Factor swept(Arguments phrase) {
    if (phrase.given().equals(List.of(NAME.name(), VALUES.name()))) {
      List<Amount> values = alike(phrase, phrase.get(VALUES));
      if (Set.copyOf(values).size() < values.size()) {
        throw phrase.refuse(VALUES, "a value is there twice. Remove one.");
      }
      return new Factor(
          phrase.get(NAME), values.get(0), values.size(), i -> values.get((int) i).value());
    }
    if (!phrase.has(COUNT) || phrase.has(VALUES)) {
      throw phrase.refuse(NAME, "give values, or between with count.");
    }
    Factor spread = even(phrase);
    int count = phrase.get(COUNT);
    return new Factor(
        spread.name, spread.like, count, i -> spread.value.applyAsDouble(i / (count - 1)));
  }

  private static Factor even(Arguments phrase) {
    List<Amount> ends = phrase.get(BETWEEN);
    if (ends.size() != 2 || ends.get(0).equals(ends.get(1))) {
      throw phrase.refuse(BETWEEN, "give two different ends, as in between 4 m, 6 m.");
    }
    Amount first = alike(phrase, ends).get(0);
    return new Factor(
        phrase.get(NAME),
        first,
        0,
        share -> first.value() * (1 - share) + ends.get(1).value() * share);
  }

  private static Factor sampled(Arguments phrase) {
    String given = String.join(" ", phrase.given());
    if (given.equals("deviation mean parameter") && phrase.get(DEVIATION).value() > 0) {
      Amount mean = alike(phrase, List.of(phrase.get(MEAN), phrase.get(DEVIATION))).get(0);
      return new Factor(
          phrase.get(NAME),
          mean,
          0,
          p -> mean.value() + phrase.get(DEVIATION).value() * Normal.quantile(p));
    }
    if (given.equals("dispersion median parameter")) {
      Amount median = phrase.get(MEDIAN);
      return new Factor(
          phrase.get(NAME),
          median,
          0,
          p -> median.value() * StrictMath.exp(phrase.get(DISPERSION) * Normal.quantile(p)));
    }
    if (!given.equals("between parameter")) {
      throw phrase.refuse(
          NAME, "give between, or mean with a positive deviation, or median with dispersion.");
    }
    return even(phrase);
  }

  private static List<Amount> alike(Arguments phrase, List<Amount> amounts) {
    if (amounts.stream().map(amount -> amount.with(0)).distinct().count() > 1) {
      throw phrase.refuse(NAME, "its values are not of one dimension. Give each a unit, or none.");
    }
    return amounts;
  }

  /** Returns the swept parameters, and then the sampled ones. */
  public List<Factor> factors() {
    return Stream.concat(swept.stream(), sampled.stream()).toList();
  }

  public int sweptCount() {
    return swept.size();
  }

  public int count() {
    return swept.stream().mapToInt(Factor::count).reduce(samples, (a, b) -> a * b);
  }

  /** Returns the point of the grid. Statistics are taken over the cases of one point. */
  public int point(int variant) {
    return variant / samples;
  }

  /**
   * Returns each factor's value, rounded to nine digits. The last factor of the grid runs fastest.
   */
  public double[] values(int variant) {
    double[] values = new double[swept.size() + sampled.size()];
    int rest = point(variant);
    for (int i = swept.size() - 1; i >= 0; i--) {
      values[i] = swept.get(i).value.applyAsDouble(rest % swept.get(i).count);
      rest /= swept.get(i).count;
    }
    for (int i = 0; i < sampled.size(); i++) {
      values[swept.size() + i] =
          sampled
              .get(i)
              .value
              .applyAsDouble(
                  probabilities
                      .computeIfAbsent(sampled.get(i).name, this::strata)[variant % samples]);
    }
    return values;
  }

  /** Returns the values as NAME=VALUE. */
  public List<String> settings(int variant, UnitSystem units) {
    double[] values = values(variant);
    List<String> settings = new ArrayList<>();
    for (Factor factor : factors()) {
      Unit unit = factor.unit(units);
      settings.add(
          (factor.name
                  + "="
                  + Numbers.rounded(unit.fromSi(values[settings.size()]), 9)
                  + " "
                  + unit.symbol().replaceFirst("^1/", "/"))
              .strip());
    }
    return settings;
  }

  /**
   * One probability in each of the equal strata. A parameter's order does not depend on the others.
   */
  private double[] strata(String name) {
    Random random = new Random(Long.parseUnsignedLong(Fingerprints.digest(seed + " " + name), 16));
    double[] shuffled = new double[samples];
    for (int i = 0; i < samples; i++) {
      int other = random.nextInt(i + 1);
      shuffled[i] = shuffled[other];
      shuffled[other] = (i + random.nextDouble()) / samples;
    }
    return shuffled;
  }
}
