package org.hingeworks.solver.algorithm;

import java.util.Arrays;
import org.hingeworks.numerics.dense.SmallLu;
import org.hingeworks.numerics.dense.Vectors;

/**
 * Improves on old factors with what the earlier iterations of a step have shown. If the changes s
 * lowered the residual by y, it finds the c for which r - Y c does no work on any s, and returns S
 * c plus the correction for what is left (Anderson 1965, cited from memory, with Galerkin's
 * condition).
 */
final class Accelerator {
  static final int DEPTH = 8;

  private final double[][] changes;
  private final double[][] residualDrops;
  private final double[][] correctionDrops;
  private final double[] works = new double[DEPTH * DEPTH];
  private final double[] weights = new double[DEPTH];
  private final SmallLu[] systems = new SmallLu[DEPTH];
  private int count;

  Accelerator(int equations) {
    changes = new double[DEPTH][equations + 1];
    residualDrops = new double[DEPTH][equations];
    correctionDrops = new double[DEPTH][equations + 1];
    Arrays.setAll(systems, SmallLu::new);
  }

  void clear() {
    count = 0;
  }

  /** Turns the correction for a residual into the change to make. */
  void improve(double[] residual, double[] correction) {
    if (count == DEPTH) {
      count = 0;
    }
    if (count > 0) {
      Vectors.addScaled(-1, residual, residualDrops[count - 1]);
      Vectors.addScaled(-1, correction, correctionDrops[count - 1]);
      if (!solve(residual)) {
        count = 0;
      }
    }
    Vectors.copy(residual, residualDrops[count]);
    Vectors.copy(correction, correctionDrops[count]);
    for (int j = 0; j < count; j++) {
      Vectors.addScaled(weights[j], changes[j], correction);
      Vectors.addScaled(-weights[j], correctionDrops[j], correction);
    }
    Vectors.copy(correction, changes[count++]);
  }

  /** Returns false if the weights are too large to trust. */
  private boolean solve(double[] residual) {
    int last = count - 1;
    for (int j = 0; j < count; j++) {
      works[last * DEPTH + j] = Vectors.dot(residualDrops[j], changes[last]);
      works[j * DEPTH + last] = Vectors.dot(residualDrops[last], changes[j]);
      weights[j] = Vectors.dot(residual, changes[j]);
    }
    SmallLu system = systems[count];
    for (int i = 0; i < count; i++) {
      System.arraycopy(works, i * DEPTH, system.matrix(), i * count, count);
    }
    system.factor();
    system.solve(weights);
    for (int j = 0; j < count; j++) {
      if (!(Math.abs(weights[j]) < 20)) {
        return false;
      }
    }
    return true;
  }
}
