package org.hingeworks.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.hingeworks.numerics.dense.Quadrature;
import org.hingeworks.numerics.dense.Rotations;
import org.hingeworks.numerics.dense.SmallLu;
import org.hingeworks.numerics.dense.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelTest {
  @ParameterizedTest
  @ValueSource(ints = {3, 5, 9, 21})
  void lobattoIsExactToItsDegree(int points) {
    int degree = 2 * points - 3;
    assertEquals(
        1.0 / (degree + 1),
        Quadrature.lobatto(points).integrate(x -> Math.pow(x, degree), 0, 1),
        1e-14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 0.03, 0.04, 3})
  void aTurnAboutZ(double angle) {
    double[] turned = new double[9];
    Rotations.turn(0, 0, angle, Rotations.identity(), turned);
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    assertArrayEquals(new double[] {c, -s, 0, s, c, 0, 0, 0, 1}, turned, 1e-15);
    assertEquals(angle, s * Rotations.angleOverSine(s * s, c), 1e-14);
  }

  @Test
  void smallLuSolvesAsEjmlDoes() {
    DMatrixRMaj a = RandomMatrices_DDRM.rectangle(8, 8, -1, 1, new Random(1));
    a.set(0, 0, 0);
    double[] x = new Random(2).doubles(8).toArray();
    DMatrixRMaj expected = new DMatrixRMaj(8, 1);
    CommonOps_DDRM.solve(a, new DMatrixRMaj(x), expected);
    SmallLu lu = new SmallLu(8);
    Vectors.copy(a.data, lu.matrix());
    lu.factor();
    lu.solve(x);
    assertArrayEquals(expected.data, x, 1e-12);
  }

  @Test
  void eigenpairsWithRepeatsAndMasslessFreedoms() {
    double[] k = {4, 1, 9, 4, 7, -2};
    double[] m = {1, 1, 1, 1, 0, 1};
    Eigenpairs pairs =
        Eigenpairs.lowest(
                3,
                6,
                (b, x) -> Arrays.setAll(x, i -> b[i] / k[i]),
                (x, b) -> Arrays.setAll(b, i -> m[i] * x[i]))
            .orElseThrow();
    assertArrayEquals(new double[] {-2, 1, 4, 4}, pairs.values(), 1e-10);
  }
}
