package org.hingeworks.solver.linear;

import java.util.Arrays;
import java.util.Random;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.Elimination;
import org.hingeworks.numerics.sparse.SparseFactor;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.numerics.sparse.ThinFactor;

/**
 * Finds incomplete factors that stand in for the full ones, if there are any that are close enough.
 */
final class IncompleteFactorisation {
  /** Smaller factors solve in no time. */
  private static final long LEAST_ENTRIES = 20_000;

  /** The error that is allowed in the solution for soft modes, in the norm of energy. */
  private static final double ERROR = 0.008;

  final ThinFactor thin;
  private final SparseMatrix matrix;
  private final SparseFactor full;
  private final double[] scales;
  private final boolean worthwhile;

  IncompleteFactorisation(
      Elimination plan, SparseMatrix matrix, SparseFactor full, double[] scales) {
    this.matrix = matrix;
    this.full = full;
    this.scales = scales;
    thin = new ThinFactor(plan);
    worthwhile = plan.factorEntries() > LEAST_ENTRIES;
  }

  /** Returns whether {@link #thin} now stands for the last full factors. */
  boolean attempt() {
    if (!worthwhile || !full.isSymmetric() || full.negativePivots() > 0) {
      return false;
    }
    Random random = new Random(1);
    double[] forces = new double[scales.length];
    double[] exact = new double[scales.length];
    Arrays.setAll(forces, i -> (random.nextDouble() - 0.5) * Math.sqrt(scales[i]));
    full.solve(forces, exact);
    Arrays.setAll(forces, i -> scales[i] * exact[i]);
    full.solve(forces, exact);
    double[] error = new double[scales.length];
    double[] unbalance = new double[scales.length];
    for (double threshold = ERROR / 8; thin.take(full, threshold); threshold /= 4) {
      thin.solve(forces, error);
      Vectors.addScaled(-1, exact, error);
      matrix.multiply(error, unbalance);

      if (Vectors.dot(error, unbalance) < ERROR * ERROR * Vectors.dot(exact, forces)) {
        return true;
      }
      if (threshold < 1e-6) {
        break;
      }
    }
    return false;
  }
}
