package org.hingeworks.numerics.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @Test
  void theOrderFillsLessThanABand() {
    long band = 6L * 512 * 6 * 64;
    assertTrue(new Elimination(Grids.frame(8, 8, true, 0).pattern()).factorEntries() < 0.6 * band);
  }
}
