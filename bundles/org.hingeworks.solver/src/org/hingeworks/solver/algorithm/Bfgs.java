package org.hingeworks.solver.algorithm;

import java.util.function.BiConsumer;
import org.hingeworks.numerics.dense.Vectors;

/** Improves on old factors by the BFGS update of their inverse (Matthies and Strang, 1979). */
final class Bfgs {
  private static final int DEPTH = 20;

  private final double[][] changes;
  private final double[][] drops;
  private final double[] weights = new double[DEPTH];
  private final double[] curvatures = new double[DEPTH];
  private final double[] reduced;
  private int count;
  private boolean started;

  Bfgs(int equations) {
    changes = new double[DEPTH][equations + 1];
    drops = new double[DEPTH][equations];
    reduced = new double[equations];
  }

  void clear() {
    count = 0;
    started = false;
  }

  /** Notes the move that was made from a residual. */
  void moved(double[] residual, double share, double[] change) {
    count = count == DEPTH ? 0 : count;
    Vectors.copy(residual, drops[count]);
    Vectors.copy(change, changes[count]);
    Vectors.scale(share, changes[count]);
    started = true;
  }

  /** Gives the change for the new residual, by the two-loop recursion round a plain solution. */
  void correct(double[] residual, BiConsumer<double[], double[]> solution, double[] change) {
    if (started) {
      Vectors.addScaled(-1, residual, drops[count]);
      curvatures[count] = Vectors.dot(drops[count], changes[count]);
      count += curvatures[count] > 0 ? 1 : 0;
      started = false;
    }
    Vectors.copy(residual, reduced);
    for (int k = count - 1; k >= 0; k--) {
      weights[k] = Vectors.dot(reduced, changes[k]) / curvatures[k];
      Vectors.addScaled(-weights[k], drops[k], reduced);
    }
    solution.accept(reduced, change);
    for (int k = 0; k < count; k++) {
      Vectors.addScaled(
          weights[k] - Vectors.dot(drops[k], change) / curvatures[k], changes[k], change);
    }
  }
}
