package org.hingeworks.mechanics.frame.basic;

/**
 * The indices of a beam's basic deformations and forces: elongation, twist, end rotations from the
 * chord about y and z, and the rates of twist (warping) at the ends. I is the start, J the end.
 */
public final class Basic {
  public static final int U = 0;
  public static final int T = 1;
  public static final int YI = 2;
  public static final int YJ = 3;
  public static final int ZI = 4;
  public static final int ZJ = 5;
  public static final int WI = 6;
  public static final int WJ = 7;
  public static final int SIZE = 8;

  /** The values of one end in an array of both ends: 3 translations, 3 rotations, warping. */
  public static final int END = 7;

  public static final int TURN = 3;
  public static final int WARP = 6;

  /** Stands for any vector that is still zero. It is never written. */
  public static final double[] ZERO = new double[SIZE];

  private Basic() {}

  /** Adds a factor times the eight values from one index on to those from another. */
  public static void addRow(double factor, double[] a, int from, double[] sum, int to) {
    sum[to + 7] += factor * a[from + 7];
    sum[to] += factor * a[from];
    sum[to + 1] += factor * a[from + 1];
    sum[to + 2] += factor * a[from + 2];
    sum[to + 3] += factor * a[from + 3];
    sum[to + 4] += factor * a[from + 4];
    sum[to + 5] += factor * a[from + 5];
    sum[to + 6] += factor * a[from + 6];
  }

  /** Gives a - b. */
  public static void subtract(double[] a, double[] b, double[] result) {
    result[7] = a[7] - b[7];
    result[6] = a[6] - b[6];
    result[5] = a[5] - b[5];
    result[4] = a[4] - b[4];
    result[3] = a[3] - b[3];
    result[2] = a[2] - b[2];
    result[1] = a[1] - b[1];
    result[0] = a[0] - b[0];
  }

  /** Returns the sum of weight times value squared. */
  public static double squares(double[] w, double[] x) {
    return (w[7] * x[7] * x[7] + w[6] * x[6] * x[6] + w[5] * x[5] * x[5] + w[4] * x[4] * x[4])
        + (w[3] * x[3] * x[3] + w[2] * x[2] * x[2] + w[1] * x[1] * x[1] + w[0] * x[0] * x[0]);
  }

  /** Gives the products of the first rows of a matrix with a vector, from an index on. */
  public static void multiply(
      double[] matrix, int rows, double[] x, int from, double[] result, int to) {
    double x7 = x[from + 7];
    double x0 = x[from];
    double x1 = x[from + 1];
    double x2 = x[from + 2];
    double x3 = x[from + 3];
    double x4 = x[from + 4];
    double x5 = x[from + 5];
    double x6 = x[from + 6];
    for (int row = 0, i = 0; row < rows; row++, i += SIZE) {
      result[to + row] =
          (matrix[i + 7] * x7 + matrix[i] * x0 + (matrix[i + 1] * x1 + matrix[i + 2] * x2))
              + (matrix[i + 3] * x3
                  + matrix[i + 4] * x4
                  + (matrix[i + 5] * x5 + matrix[i + 6] * x6));
    }
  }

  /** Returns the dot product of two rows of eight. A vector is its own row 0. */
  public static double rowProduct(double[] a, int rowOfA, double[] b, int rowOfB) {
    int i = rowOfA * SIZE;
    int j = rowOfB * SIZE;
    return (a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3])
        + (a[i + 4] * b[j + 4] + a[i + 5] * b[j + 5] + a[i + 6] * b[j + 6] + a[i + 7] * b[j + 7]);
  }
}
