package org.hingeworks.mechanics.frame.basic;

/** The inverse of a matrix on the basic components, in rows of eight, by Gauss and Jordan. */
public final class BasicInverse {
  private static final int SIZE = Basic.SIZE;

  /** To be filled before {@link #invert}, with zeros beyond the components in use. */
  public final double[] matrix = new double[SIZE * SIZE];

  private final int size;

  public BasicInverse(int size) {
    this.size = size;
  }

  /** A singular matrix gives values that are not finite. */
  public void invert() {
    double[] a = matrix;
    int pivots = 0;
    for (int k = 0; k < size; k++) {
      int best = k;
      for (int i = k + 1; i < size; i++) {
        best = Math.abs(a[i * SIZE + k]) > Math.abs(a[best * SIZE + k]) ? i : best;
      }
      swap(k * SIZE, best * SIZE, 1);
      pivots = pivots * SIZE + best;
      eliminate(k);
    }
    for (int k = size - 1; k >= 0; k--, pivots /= SIZE) {
      swap(k, pivots % SIZE, SIZE);
    }
  }

  private void swap(int first, int second, int stride) {
    for (int i = 0; i < SIZE * stride && first != second; i += stride) {
      double kept = matrix[first + i];
      matrix[first + i] = matrix[second + i];
      matrix[second + i] = kept;
    }
  }

  private void eliminate(int k) {
    double[] a = matrix;
    int pivot = k * SIZE;
    double inverse = 1 / a[pivot + k];
    a[pivot + k] = 1;
    for (int row = 0; row < size * SIZE; row += SIZE) {
      if (row != pivot) {
        double multiple = -a[row + k] * inverse;
        a[row + k] = 0;
        Basic.addRow(multiple, a, pivot, a, row);
      }
    }
    for (int j = pivot; j < pivot + SIZE; j++) {
      a[j] *= inverse;
    }
  }
}
