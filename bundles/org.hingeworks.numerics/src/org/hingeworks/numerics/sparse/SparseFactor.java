package org.hingeworks.numerics.sparse;

import java.util.Arrays;
import org.hingeworks.numerics.Workers;
import org.hingeworks.numerics.dense.Vectors;

/**
 * A = L D U by supernodes, right-looking, without exchanging rows. A symmetric matrix, which may be
 * indefinite, keeps L alone. A pivot that vanishes is replaced by a small one, so that an iteration
 * can pass a singular state.
 *
 * <p>Each column is an array over its supernode's rows, so that the inner loops run over equal
 * indices of different arrays, which the compiler vectorizes.
 */
public final class SparseFactor {
  private static final double VANISHING_PIVOT = 1e-14;
  private static final double REPLACED_PIVOT = 1e-12;

  /** An update of fewer multiplications is not worth sharing among threads. */
  private static final double LEAST_SHARED = 3e5;

  private final Elimination plan;
  final double[][] lower;
  private double[][] transposedUpper = {};
  private boolean symmetric = true;
  final double[] pivots;
  private final int[] places;
  private final double[] sum;
  private final double[] multipliers;
  private final double[] permuted;

  private final Workers workers;
  private final AncestorUpdate[] updates;

  public SparseFactor(Elimination plan) {
    this(plan, new Workers(1));
  }

  /** The factors are the same for any number of threads. */
  public SparseFactor(Elimination plan, Workers workers) {
    this.plan = plan;
    this.workers = workers;
    int size = plan.order.length;
    lower = columns();
    pivots = new double[size];
    places = new int[size];
    sum = new double[size];
    multipliers = new double[size];
    permuted = new double[size];
    updates = new AncestorUpdate[workers.threads()];
    for (int t = 0; t < updates.length; t++) {
      updates[t] = new AncestorUpdate(plan, pivots);
    }
  }

  private double[][] columns() {
    double[][] columns = new double[plan.order.length][];
    Arrays.setAll(columns, j -> new double[plan.rows[plan.supernodeOf[j]].length]);
    return columns;
  }

  /**
   * Factors a matrix, or its symmetric part.
   *
   * @param scales the usual size of each diagonal entry, against which its pivot is judged
   */
  public void factor(SparseMatrix matrix, boolean symmetricPart, double[] scales) {
    symmetric = symmetricPart;
    if (!symmetric && transposedUpper.length == 0) {
      transposedUpper = columns();
    }
    for (int s = 0; s < plan.rows.length; s++) {
      load(s, matrix.values());
    }
    for (int s = 0; s < plan.rows.length; s++) {
      factorSupernode(s, scales);
      updateAncestors(s);
    }
  }

  public boolean isSymmetric() {
    return symmetric;
  }

  private double[][] upper() {
    return symmetric ? lower : transposedUpper;
  }

  private void locate(int[] rows) {
    for (int i = 0; i < rows.length; i++) {
      places[rows[i]] = i;
    }
  }

  private void load(int s, double[] values) {
    SparsePattern pattern = plan.pattern;
    locate(plan.rows[s]);
    for (int j = plan.firsts[s]; j < plan.firsts[s + 1]; j++) {
      double[] below = lower[j];
      double[] beside = upper()[j];
      Arrays.fill(below, 0);
      Arrays.fill(beside, 0);
      int equation = plan.order[j];
      for (int at = pattern.rowStarts[equation]; at < pattern.rowStarts[equation + 1]; at++) {
        int i = plan.positions[pattern.columns[at]];
        if (i >= j) {
          double mirrored = values[pattern.mirrors[at]];
          beside[places[i]] = values[at];
          below[places[i]] = symmetric ? (mirrored + values[at]) / 2 : mirrored;
        }
      }
    }
  }

  private void factorSupernode(int s, double[] scales) {
    int first = plan.firsts[s];
    for (int j = first; j < plan.firsts[s + 1]; j++) {
      int row = j - first;
      subtractColumns(lower, upper(), first, j, row, lower[j]);
      double pivot = lower[j][row];
      double scale = scales[plan.order[j]];
      pivots[j] = Math.abs(pivot) > VANISHING_PIVOT * scale ? pivot : REPLACED_PIVOT * scale;
      finishColumn(lower[j], row, pivots[j]);
      if (!symmetric) {
        subtractColumns(transposedUpper, lower, first, j, row, transposedUpper[j]);
        finishColumn(transposedUpper[j], row, pivots[j]);
      }
    }
  }

  private static void finishColumn(double[] column, int diagonal, double pivot) {
    column[diagonal] = 0;
    Vectors.scale(1 / pivot, column);
  }

  private void updateAncestors(int s) {
    double width = plan.firsts[s + 1] - plan.firsts[s];
    if (width * Math.pow(plan.rows[s].length - width, 2) / 2 < LEAST_SHARED) {
      update(s, 0, 1);
    } else {
      workers.runOneEach(turn -> update(s, turn, updates.length));
    }
  }

  private void update(int s, int turn, int turns) {
    updates[turn].run(s, lower, upper(), turn, turns);
    if (!symmetric) {
      updates[turn].run(s, transposedUpper, lower, turn, turns);
    }
  }

  /** From the row down: target -= the sum over k of factor[k] * pivot[k] * other[k][row]. */
  private void subtractColumns(
      double[][] factor, double[][] other, int from, int to, int row, double[] target) {
    for (int k = from; k < to; k++) {
      multipliers[k] = pivots[k] * other[k][row];
    }
    ColumnKernels.subtract(factor, multipliers, from, to, row, target);
  }

  /** Returns the number of negative pivots: for a symmetric matrix, of negative eigenvalues. */
  public int negativePivots() {
    int count = 0;
    for (double pivot : pivots) {
      count += pivot < 0 ? 1 : 0;
    }
    return count;
  }

  /** Solves A x = b. The two arrays may be the same. */
  public void solve(double[] b, double[] x) {
    int[] order = plan.order;
    for (int j = 0; j < order.length; j++) {
      permuted[j] = b[order[j]];
    }
    for (int s = 0; s < plan.rows.length; s++) {
      forward(s);
    }
    for (int s = plan.rows.length - 1; s >= 0; s--) {
      backward(s);
    }
    for (int j = 0; j < order.length; j++) {
      x[order[j]] = permuted[j];
    }
  }

  private void forward(int s) {
    int[] rows = plan.rows[s];
    int first = plan.firsts[s];
    int width = plan.firsts[s + 1] - first;
    for (int k = 0; k < width; k++) {
      double[] column = lower[first + k];
      double value = permuted[first + k];
      for (int i = k + 1; i < width; i++) {
        permuted[first + i] -= column[i] * value;
      }
    }
    Arrays.fill(sum, width, rows.length, 0);
    ColumnKernels.subtract(lower, permuted, first, first + width, width, sum);
    for (int i = width; i < rows.length; i++) {
      permuted[rows[i]] += sum[i];
    }
  }

  private void backward(int s) {
    int[] rows = plan.rows[s];
    int first = plan.firsts[s];
    int width = plan.firsts[s + 1] - first;
    double[][] upper = upper();
    for (int i = width; i < rows.length; i++) {
      sum[i] = permuted[rows[i]];
    }
    ColumnKernels.dots(upper, sum, first, first + width, width, multipliers);
    for (int k = width - 1; k >= 0; k--) {
      double[] column = upper[first + k];
      double value = permuted[first + k] / pivots[first + k] - multipliers[first + k];
      for (int i = width - 1; i > k; i--) {
        value -= column[i] * permuted[first + i];
      }
      permuted[first + k] = value;
    }
  }
}
