package org.hingeworks.numerics.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.hingeworks.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle is EJML. */
class SparseFactorTest {
  @ParameterizedTest
  @CsvSource({
    "1, 1, true, 0",
    "4, 4, true, 0",
    "4, 4, true, 0.3",
    "4, 4, false, 0.3",
    "1, 30, false, 0"
  })
  void solvesAsEjmlDoes(int side, int storeys, boolean symmetric, double negativeShare) {
    SparseMatrix matrix = Grids.frame(side, storeys, symmetric, negativeShare);
    int size = matrix.pattern().size();
    double[] b = new Random(1).doubles(size).toArray();
    DMatrixRMaj expected = new DMatrixRMaj(size, 1);
    assertTrue(
        CommonOps_DSCC.solve(
            Grids.forEjml(matrix, IntStream.range(0, size).toArray()),
            new DMatrixRMaj(b),
            expected));
    SparseFactor factor = new SparseFactor(new Elimination(matrix.pattern()));
    factor.factor(matrix, symmetric, DoubleStream.generate(() -> 50).limit(size).toArray());
    factor.solve(b, b);
    assertArrayEquals(expected.data, b, 1e-12);
    // By Gershgorin's circles, each negative diagonal entry is one negative eigenvalue.
    assertEquals(
        IntStream.range(0, size).filter(i -> matrix.diagonal(i) < 0).count(),
        factor.negativePivots());
  }

  /** This grid is large enough to be dissected, and for its updates to be shared. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anyNumberOfThreadsGivesTheSameSolution(boolean symmetric) {
    SparseMatrix matrix = Grids.frame(10, 10, symmetric, 0.1);
    Elimination plan = new Elimination(matrix.pattern());
    double[] b = new Random(1).doubles(plan.order.length).toArray();
    double[][] solutions = new double[2][b.length];
    for (int i = 0; i < 2; i++) {
      try (Workers workers = new Workers(1 + 2 * i)) {
        SparseFactor factor = new SparseFactor(plan, workers);
        factor.factor(matrix, symmetric, DoubleStream.generate(() -> 50).limit(b.length).toArray());
        factor.solve(b, solutions[i]);
      }
    }
    assertArrayEquals(solutions[0], solutions[1]);
    matrix.multiply(solutions[0], solutions[1]);
    assertArrayEquals(b, solutions[1], 1e-12);
  }

  @Test
  void thinFactorsOfADominantDiagonalSolveNearly() {
    SparseMatrix matrix = Grids.frame(6, 8, true, 0);
    Elimination plan = new Elimination(matrix.pattern());
    double[] b = new Random(1).doubles(plan.order.length).toArray();
    SparseFactor full = new SparseFactor(plan);
    full.factor(matrix, true, DoubleStream.generate(() -> 50).limit(b.length).toArray());
    ThinFactor thin = new ThinFactor(plan);
    assertFalse(thin.take(full, 0));
    assertTrue(thin.take(full, 3e-4));
    double[] x = new double[b.length];
    double[] product = new double[b.length];
    thin.solve(b, x);
    matrix.multiply(x, product);
    assertArrayEquals(b, product, 0.01);
  }

  @Test
  void theOrderFillsLessThanABand() {
    long band = 6L * 512 * 6 * 64;
    assertTrue(new Elimination(Grids.frame(8, 8, true, 0).pattern()).factorEntries() < 0.6 * band);
  }
}
