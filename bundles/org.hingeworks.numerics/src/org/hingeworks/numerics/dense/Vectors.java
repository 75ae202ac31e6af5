package org.hingeworks.numerics.dense;

/** Arithmetic on flat arrays. Results go into the last argument, and nothing is allocated. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    int i = 0;
    for (; i + 1 < a.length; i += 2) {
      even += a[i] * b[i];
      odd += a[i + 1] * b[i + 1];
    }
    return even + odd + (i < a.length ? a[i] * b[i] : 0);
  }

  /** Adds {@code factor * source} to the target. */
  public static void addScaled(double factor, double[] source, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * source[i];
    }
  }

  public static void scale(double factor, double[] target) {
    for (int i = 0; i < target.length; i++) {
      target[i] *= factor;
    }
  }

  public static void copy(double[] source, double[] target) {
    System.arraycopy(source, 0, target, 0, target.length);
  }

  /** Copies all of the source into the target, from an index on. */
  public static void copy(double[] source, double[] target, int at) {
    System.arraycopy(source, 0, target, at, source.length);
  }

  /** Returns the index of the entry of the largest magnitude. */
  public static int largest(double[] values) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      if (Math.abs(values[i]) > Math.abs(values[best])) {
        best = i;
      }
    }
    return best;
  }
}
