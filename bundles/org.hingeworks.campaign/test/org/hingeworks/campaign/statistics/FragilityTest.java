package org.hingeworks.campaign.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.campaign.store.Case;
import org.junit.jupiter.api.Test;

/** The fit recovers the distribution of seeded capacities, however they are observed. */
class FragilityTest {
  private static final double MEDIAN = 8;
  private static final double DISPERSION = 0.45;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private static double[] capacities() {
    Random random = new Random(7);
    return DoubleStream.generate(() -> MEDIAN * Math.exp(DISPERSION * random.nextGaussian()))
        .limit(6000)
        .toArray();
  }

  private static void assertRecovers(IntFunction<Fragility.Interval> observed) {
    Fragility fit =
        Fragility.fit(IntStream.range(0, 6000).mapToObj(observed).toList()).orElseThrow();
    assertEquals(MEDIAN, fit.median(), 0.03 * MEDIAN);
    assertEquals(DISPERSION, fit.dispersion(), 0.03);
  }

  /** Abramowitz and Stegun, tables 26.1 and 26.2. */
  @Test
  void theNormalDistributionMatchesItsTables() {
    assertEquals(0.841344746068543, Normal.below(1), 1e-14);
    assertEquals(0.998650101968370, Normal.below(3), 1e-14);
    assertEquals(2.8665157e-7, Normal.below(-5), 1e-14);
    assertEquals(1.95996, Normal.quantile(0.975), 1e-5);
  }

  @Test
  void knownCapacitiesGiveTheMomentsOfTheirLogarithms() {
    Fragility fit =
        Fragility.fit(DoubleStream.of(1, 2, 4).mapToObj(c -> new Fragility.Interval(c, c)).toList())
            .orElseThrow();
    assertEquals(2, fit.median(), 1e-5);
    assertEquals(Math.log(2) * Math.sqrt(2 / 3.0), fit.dispersion(), 1e-5);
  }

  @Test
  void fromBracketsOfWhichHalfAreCutOff() {
    double[] all = capacities();
    assertRecovers(
        i ->
            all[i] > 8
                ? new Fragility.Interval(8, NEVER)
                : new Fragility.Interval(Math.floor(all[i]), Math.ceil(all[i])));
  }

  @Test
  void fromStripes() {
    double[] all = capacities();
    assertRecovers(
        i ->
            all[i] > 4 + 3 * (i % 4)
                ? new Fragility.Interval(4 + 3 * (i % 4), NEVER)
                : new Fragility.Interval(0, 4 + 3 * (i % 4)));
  }

  @Test
  void givesNoFitThatTheCasesDoNotDetermine() {
    assertEquals(
        Optional.empty(),
        Fragility.fit(List.of(new Fragility.Interval(1, NEVER), new Fragility.Interval(0, 2))));
    assertEquals(
        Optional.empty(),
        Fragility.fit(List.of(new Fragility.Interval(2, NEVER), new Fragility.Interval(0, 1))));
  }

  @Test
  void aCaseThatStoppedIsNoCollapse() {
    assertEquals(
        new Fragility.Interval(1, 3),
        Trace.of(
                List.of(
                    Case.without(1, "completed", ""),
                    Case.without(2, "stopped", ""),
                    Case.without(3, "collapsed", ""),
                    Case.without(4, "completed", "")))
            .collapse());
  }
}
