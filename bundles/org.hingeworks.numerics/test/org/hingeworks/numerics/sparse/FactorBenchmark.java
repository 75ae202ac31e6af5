package org.hingeworks.numerics.sparse;

import java.util.Locale;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.factory.DecompositionFactory_DSCC;

/**
 * Times our factorization against EJML's Cholesky, which is given our order and a locked pattern.
 */
final class FactorBenchmark {
  private FactorBenchmark() {}

  public static void main(String[] arguments) {
    for (int[] shape : new int[][] {{5, 9}, {6, 20}}) {
      SparseMatrix matrix = Grids.frame(shape[0], shape[1], true, 0);
      Elimination plan = new Elimination(matrix.pattern());
      SparseFactor ours = new SparseFactor(plan);
      double[] scales = DoubleStream.generate(() -> 50).limit(plan.order.length).toArray();
      DMatrixSparseCSC ordered = Grids.forEjml(matrix, plan.positions);
      var theirs = DecompositionFactory_DSCC.cholesky();
      theirs.decompose(ordered);
      theirs.setStructureLocked(true);
      System.out.printf(
          Locale.ROOT,
          "%d equations: ours %.1f ms, EJML %.1f ms%n",
          scales.length,
          best(() -> ours.factor(matrix, true, scales)),
          best(() -> theirs.decompose(ordered)));
    }
  }

  private static double best(Runnable work) {
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 15; i++) {
      long start = System.nanoTime();
      work.run();
      best = Math.min(best, (System.nanoTime() - start) / 1e6);
    }
    return best;
  }
}
