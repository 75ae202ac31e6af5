package org.hingeworks.scenes.charts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The range and the ticks of an axis. */
class ScaleTest {
  @Test
  void itHoldsZeroAndAllFiniteValuesWithRoundTicks() {
    Scale scale = Scale.covering(DoubleStream.of(13, Double.NaN, 87), 5);
    assertArrayEquals(new double[] {0, 20, 40, 60, 80}, scale.ticks());
    assertEquals(0, scale.share(0));
    assertTrue(scale.share(87) > 0.9 && scale.share(87) < 1);
  }

  @Test
  void aCurveOfZerosStillHasARange() {
    assertEquals(0.5, Scale.covering(DoubleStream.of(0, 0), 5).share(0));
  }

  @Test
  void labelsHaveWholeTicks() {
    assertArrayEquals(new double[] {1, 2, 3}, Scale.ofLabels(3, 20).ticks());
  }
}
