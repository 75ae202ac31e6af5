package org.hingeworks.solver.algorithm;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hingeworks.numerics.dense.Vectors;
import org.junit.jupiter.api.Test;

/** The updates of old factors solve a linear system that those factors alone would not. */
class AcceleratorTest {
  /** K has the solution (1, -2, 3) under these loads. The old factors are the identity. */
  private static final double[][] K = {{4, 1, 0}, {1, 3, 1}, {0, 1, 2}};

  private static final double[] LOADS = {2, -2, 4};
  private static final double[] SOLUTION = {1, -2, 3, 0};

  private static double[] residual(double[] x) {
    return IntStream.range(0, 3)
        .mapToDouble(i -> LOADS[i] - K[i][0] * x[0] - K[i][1] * x[1] - K[i][2] * x[2])
        .toArray();
  }

  /** Like every Krylov method, it is exact once it has a direction for each equation. */
  @Test
  void andersonsMethodIsExactAfterAsManyStepsAsEquations() {
    Accelerator accelerator = new Accelerator(3);
    double[] x = new double[4];
    for (int iteration = 0; iteration < 4; iteration++) {
      double[] residual = residual(x);
      double[] change = Arrays.copyOf(residual, 4);
      accelerator.improve(residual, change);
      Vectors.addScaled(1, change, x);
    }
    assertArrayEquals(SOLUTION, x, 1e-12);
  }

  @Test
  void bfgsConverges() {
    Bfgs updates = new Bfgs(3);
    double[] x = new double[4];
    for (int iteration = 0; iteration < 12; iteration++) {
      double[] residual = residual(x);
      double[] change = new double[4];
      updates.correct(
          residual, (forces, result) -> System.arraycopy(forces, 0, result, 0, 3), change);
      Vectors.addScaled(1, change, x);
      updates.moved(residual, 1, change);
    }
    assertArrayEquals(SOLUTION, x, 1e-6);
  }
}
