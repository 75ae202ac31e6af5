package org.hingeworks.numerics.sparse;

/** The dense inner loops of the factorization, over several columns of one length at a time. */
final class ColumnKernels {
  private ColumnKernels() {}

  /** From the row down: target -= the sum over k of columns[k] * factors[k]. */
  static void subtract(
      double[][] columns, double[] factors, int from, int to, int row, double[] target) {
    int k = from;
    for (; k + 2 < to; k += 3) {
      subtractThree(columns, factors, k, row, target);
    }
    for (; k < to; k++) {
      double[] column = columns[k];
      double factor = factors[k];
      for (int i = row; i < column.length; i++) {
        target[i] -= column[i] * factor;
      }
    }
  }

  private static void subtractThree(
      double[][] columns, double[] factors, int k, int row, double[] target) {
    double[] a = columns[k];
    double[] b = columns[k + 1];
    double[] c = columns[k + 2];
    double fa = factors[k];
    double fb = factors[k + 1];
    double fc = factors[k + 2];
    for (int i = row; i < a.length; i++) {
      target[i] -= a[i] * fa + b[i] * fb + c[i] * fc;
    }
  }

  /** From the row down, for two sums: sum += columns[first + k] * factors[k], over each k. */
  static void addTwice(
      double[][] columns, int first, int count, double[][] factors, int row, double[][] sums) {
    for (int k = 0; k < count; k += 3) {
      addThreeTwice(
          columns, first + k, Math.min(3, count - k), factors[0], factors[1], k, row, sums);
    }
  }

  /** Each column is loaded once for both sums. One that is missing counts as the first, times 0. */
  private static void addThreeTwice(
      double[][] columns,
      int at,
      int count,
      double[] f,
      double[] g,
      int k,
      int row,
      double[][] sums) {
    double[] a = columns[at];
    double[] b = columns[count > 1 ? at + 1 : at];
    double[] c = columns[count > 2 ? at + 2 : at];
    double fa = f[k];
    double ga = g[k];
    double fb = count > 1 ? f[k + 1] : 0;
    double gb = count > 1 ? g[k + 1] : 0;
    double fc = count > 2 ? f[k + 2] : 0;
    double gc = count > 2 ? g[k + 2] : 0;
    double[] first = sums[0];
    double[] second = sums[1];
    for (int i = row; i < a.length; i++) {
      double x = a[i];
      double y = b[i];
      double z = c[i];
      first[i] += x * fa + y * fb + z * fc;
      second[i] += x * ga + y * gb + z * gc;
    }
  }

  /** From the row down: products[k] = columns[k] . x. */
  static void dots(double[][] columns, double[] x, int from, int to, int row, double[] products) {
    int k = from;
    for (; k + 5 < to; k += 6) {
      sixDots(columns, x, k, row, products);
    }
    for (; k < to; k++) {
      double[] column = columns[k];
      double sum = 0;
      for (int i = row; i < column.length; i++) {
        sum += column[i] * x[i];
      }
      products[k] = sum;
    }
  }

  private static void sixDots(double[][] columns, double[] x, int k, int row, double[] products) {
    double[] a = columns[k];
    double[] b = columns[k + 1];
    double[] c = columns[k + 2];
    double[] d = columns[k + 3];
    double[] e = columns[k + 4];
    double[] f = columns[k + 5];
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    double sumE = 0;
    double sumF = 0;
    for (int i = row; i < a.length; i++) {
      double value = x[i];
      sumA += a[i] * value;
      sumB += b[i] * value;
      sumC += c[i] * value;
      sumD += d[i] * value;
      sumE += e[i] * value;
      sumF += f[i] * value;
    }
    products[k] = sumA;
    products[k + 1] = sumB;
    products[k + 2] = sumC;
    products[k + 3] = sumD;
    products[k + 4] = sumE;
    products[k + 5] = sumF;
  }
}
