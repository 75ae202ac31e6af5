package org.hingeworks.mechanics.hysteresis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.mechanics.contract.LawContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The wrappers against closed forms, and against the example of rainflow counting in ASTM E1049.
 */
class WrapperTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Commits the deformations in turn, and returns the last response. */
  private static LawResponse after(Law law, double... path) {
    Spring spring = new Spring(law);
    for (double deformation : path) {
      spring.respond(deformation);
      spring.commit();
    }
    return spring.response;
  }

  static Stream<Law> wrappers() {
    Law steel = Laws.bilinear(1, 1, 0.1);
    Law plastic = Laws.bilinear(3, 1.2, 0);
    return Stream.of(
        Laws.parallel(List.of(steel, plastic, Laws.linear(0.2))),
        Laws.series(List.of(steel, plastic, Laws.linear(5))),
        Laws.series(List.of(Laws.linear(50), Laws.limited(steel, -3, 2, 2))),
        Laws.limited(steel, -3, 2, 1),
        Laws.fatigue(steel, 6, 0.458, 2),
        Laws.initial(steel, 0.4),
        Laws.initial(steel, -2),
        Laws.scaled(steel, 7, 0.5),
        Laws.parallel(List.of(Laws.initial(steel, 0.4), Laws.limited(plastic, -NONE, 0.2, 0.5))));
  }

  @ParameterizedTest
  @MethodSource("wrappers")
  void keepsTheContract(Law law) {
    LawContract.check(law, 5);
  }

  /**
   * Two laws with kinematic hardening in series are one curve of three slopes, by Masing's rule.
   */
  @Test
  void seriesAgreesWithItsCurveOnARandomPath() {
    Spring chain =
        new Spring(Laws.series(List.of(Laws.bilinear(2, 1, 0.25), Laws.bilinear(4, 2, 0.025))));
    Spring curve = new Spring(Laws.multilinear(List.of(0.75, 3.0), List.of(1.0, 2.0), 1 / 12.0));
    Random random = new Random(1);
    for (int step = 0; step < 2000; step++) {
      double deformation = chain.deformation() * 0.9 + 3 * random.nextGaussian();
      assertEquals(curve.respond(deformation).force, chain.respond(deformation).force, 1e-12);
      assertEquals(curve.response.tangent, chain.response.tangent, 1e-12);
      chain.commit();
      curve.commit();
    }
  }

  /** The brittle part would break at 1.01, and the other yields at 1, however long the step. */
  @ParameterizedTest
  @ValueSource(doubles = {2.5, 10, 1e4})
  void aFuseProtectsABrittlePartInSeries(double deformation) {
    Law brittle = Laws.limited(Laws.linear(1), -1.01, 1.01, 0.01);
    Law fuse = Laws.bilinear(1, 1, 0);
    assertEquals(1, after(Laws.series(List.of(brittle, fuse)), deformation).force, 1e-9);
    assertEquals(
        -1, after(Laws.series(List.of(fuse, brittle)), deformation, -deformation).force, 1e-9);
  }

  /** The elastic part gives back more than tearing takes, so the pair snaps to no force at 2. */
  @Test
  void aSeriesSnapsOnlyOnceItsPeakIsPassed() {
    Law law = Laws.series(List.of(Laws.linear(1), Laws.limited(Laws.linear(1), -NONE, 1, 0.01)));
    assertEquals(0.9995, after(law, 1.999).force, 1e-12);
    assertEquals(0, after(law, 2.001).force, 1e-12);
  }

  @Test
  void twoPartsThatSoftenAreRefusedInSeries() {
    Law brittle = Laws.limited(Laws.linear(1), -1, 1, 0.1);
    assertThrows(IllegalArgumentException.class, () -> Laws.series(List.of(brittle, brittle)));
  }

  @Test
  void aTornLawStaysTornInBothSenses() {
    Law law = Laws.limited(Laws.linear(1), -4, 2, 0.5);
    assertEquals(-3.9, after(law, 2, -3.9).force, 1e-12);
    assertEquals(-0.5, after(law, 2.5, -1).force, 1e-12);
    assertEquals(0, after(law, -6, 1).force, 1e-12);
  }

  /** Returns the damage, from the share that is left of a force of 1 at no deformation. */
  private static double damage(double range, double... path) {
    return 1
        + 1e3
            * (1
                - after(Laws.fatigue(Laws.initial(Laws.linear(1), 1), range, 0.5, 1e3), path)
                    .force);
  }

  /**
   * The standard's history, moved to start at 0, has half a cycle each of the ranges 3, 6 and 9,
   * one of 8, and one and a half of 4 (from memory of its figure, and counted again by hand).
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void countsTheCyclesOfTheStandardsExampleInAnySteps(int steps) {
    double[] turns = {0, 3, -1, 7, 1, 5, -2, 6, 0};
    double[] path = new double[(turns.length - 1) * steps];
    Arrays.setAll(
        path,
        i ->
            turns[i / steps] + (turns[i / steps + 1] - turns[i / steps]) * (i % steps + 1) / steps);
    assertEquals(0.5 * (9 + 36 + 81) + 64 + 1.5 * 16, damage(1, path), 1e-9);
  }

  /** Ranges that shrink for longer than the memory lasts each count as half a cycle. */
  @Test
  void aLongDecayIsCountedInFull() {
    double[] path = new double[101];
    Arrays.setAll(path, i -> (i % 2 == 0 ? 1 : -1) * (100.0 - i));
    double expected = 0;
    for (int i = 0; i < path.length; i++) {
      expected += Math.pow(path[i] - (i == 0 ? 0 : path[i - 1]), 2) / 2;
    }
    assertEquals(expected / 1e4, damage(100, path), 1e-9);
  }

  /** A life of (10 / 2)^2 = 25 cycles, and the first quarter cycle is worth an eighth of one. */
  @Test
  void elasticCyclesWearALawOutToo() {
    Law law = Laws.fatigue(Laws.bilinear(1, 5, 0), 10, 0.5, 0.01);
    double[] path = IntStream.range(0, 52).mapToDouble(i -> i % 2 == 0 ? 1 : -1).toArray();
    assertEquals(-1, after(law, Arrays.copyOf(path, 50)).force, 1e-12);
    assertEquals(0, after(law, path).force, 1e-12);
  }
}
