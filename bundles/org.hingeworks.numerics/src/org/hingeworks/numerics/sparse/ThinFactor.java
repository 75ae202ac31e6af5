package org.hingeworks.numerics.sparse;

import java.util.Arrays;

/**
 * Symmetric factors without their small entries, in single precision. Where inertia dominates, a
 * force is felt only nearby, so few entries are left, and they still serve an iteration.
 */
public final class ThinFactor {
  private final Elimination plan;
  private final int[] starts;
  private final double[] inversePivots;
  private final double[] work;
  private int[] rows = {};
  private float[] values = {};

  public ThinFactor(Elimination plan) {
    this.plan = plan;
    starts = new int[plan.order.length + 1];
    inversePivots = new double[plan.order.length];
    work = new double[plan.order.length];
  }

  /**
   * Keeps each l(i, j) for which |l| sqrt(|d(j) / d(i)|) passes a threshold.
   *
   * @return false if that is over a third of them, which the full factors solve as fast
   */
  public boolean take(SparseFactor full, double threshold) {
    double[] pivots = full.pivots;
    for (int j = 0; j < pivots.length; j++) {
      inversePivots[j] = 1 / pivots[j];
      work[j] = Math.sqrt(Math.abs(inversePivots[j]));
    }
    long most = plan.factorEntries() / 3;
    for (int j = 0; j < pivots.length; j++) {
      if (starts[j] > most) {
        return false;
      }
      takeColumn(j, full.lower[j], threshold * work[j]);
    }
    return true;
  }

  private void takeColumn(int j, double[] column, double least) {
    int[] places = plan.rows[plan.supernodeOf[j]];
    int count = starts[j];
    if (count + column.length > rows.length) {
      rows = Arrays.copyOf(rows, 2 * (count + column.length));
      values = Arrays.copyOf(values, rows.length);
    }
    for (int i = j - places[0] + 1; i < column.length; i++) {
      if (Math.abs(column[i]) * work[places[i]] > least) {
        rows[count] = places[i];
        values[count++] = (float) column[i];
      }
    }
    starts[j + 1] = count;
  }

  public int entries() {
    return starts[work.length];
  }

  /** Solves A x = b nearly. The two arrays may be the same. */
  public void solve(double[] b, double[] x) {
    int[] order = plan.order;
    for (int j = 0; j < order.length; j++) {
      work[j] = b[order[j]];
    }
    for (int j = 0; j < order.length; j++) {
      forward(j);
    }
    for (int j = order.length - 1; j >= 0; j--) {
      x[order[j]] = backward(j);
    }
  }

  private void forward(int j) {
    double value = work[j];
    for (int k = starts[j], end = starts[j + 1]; k < end; k++) {
      work[rows[k]] -= values[k] * value;
    }
  }

  private double backward(int j) {
    double sum = 0;
    for (int k = starts[j + 1] - 1, first = starts[j]; k >= first; k--) {
      sum += values[k] * work[rows[k]];
    }
    work[j] = work[j] * inversePivots[j] - sum;
    return work[j];
  }
}
