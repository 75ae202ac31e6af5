package org.hingeworks.numerics.dense;

/**
 * LU factors with row pivoting of a matrix of a few rows, for use inside iterations: nothing is
 * allocated, copied or checked.
 */
public final class SmallLu {
  private final int size;
  private final double[] a;
  private final int[] pivots;

  public SmallLu(int size) {
    this.size = size;
    a = new double[size * size];
    pivots = new int[size];
  }

  /** Returns the matrix, stored by rows, to be filled before {@link #factor}. */
  public double[] matrix() {
    return a;
  }

  /** Factors the matrix in place. A singular matrix gives solutions that are not finite. */
  public void factor() {
    int n = size;
    for (int k = 0; k < n; k++) {
      pivot(k);
      double inverse = 1 / a[k * n + k];
      a[k * n + k] = inverse;
      for (int i = k + 1; i < n; i++) {
        double multiple = a[i * n + k] * inverse;
        a[i * n + k] = multiple;
        if (multiple != 0) {
          for (int j = k + 1; j < n; j++) {
            a[i * n + j] -= multiple * a[k * n + j];
          }
        }
      }
    }
  }

  private void pivot(int k) {
    int n = size;
    int best = k;
    for (int i = k + 1; i < n; i++) {
      if (Math.abs(a[i * n + k]) > Math.abs(a[best * n + k])) {
        best = i;
      }
    }
    pivots[k] = best;
    if (best != k) {
      for (int j = 0; j < n; j++) {
        double kept = a[k * n + j];
        a[k * n + j] = a[best * n + j];
        a[best * n + j] = kept;
      }
    }
  }

  /** Replaces the right-hand side by the solution. */
  public void solve(double[] x) {
    int n = size;
    for (int i = 0; i < n; i++) {
      double sum = x[pivots[i]];
      x[pivots[i]] = x[i];
      for (int j = 0; j < i; j++) {
        sum -= a[i * n + j] * x[j];
      }
      x[i] = sum;
    }
    for (int i = n - 1; i >= 0; i--) {
      double sum = x[i];
      for (int j = i + 1; j < n; j++) {
        sum -= a[i * n + j] * x[j];
      }
      x[i] = sum * a[i * n + i];
    }
  }
}
