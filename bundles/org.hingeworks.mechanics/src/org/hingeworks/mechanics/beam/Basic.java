package org.hingeworks.mechanics.beam;

/**
 * The indices of a beam's basic deformations and forces: elongation, twist, end rotations from the
 * chord about y and z, and the rates of twist (warping) at the ends. I is the start, J the end.
 */
final class Basic {
  static final int U = 0;
  static final int T = 1;
  static final int YI = 2;
  static final int YJ = 3;
  static final int ZI = 4;
  static final int ZJ = 5;
  static final int WI = 6;
  static final int WJ = 7;
  static final int SIZE = 8;

  /** The values of one end in an array of both ends: 3 translations, 3 rotations, warping. */
  static final int END = 7;

  static final int TURN = 3;
  static final int WARP = 6;

  private Basic() {}

  /** Returns the dot product of two rows of eight. A vector is its own row 0. */
  static double rowProduct(double[] a, int rowOfA, double[] b, int rowOfB) {
    int i = rowOfA * SIZE;
    int j = rowOfB * SIZE;
    return (a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3])
        + (a[i + 4] * b[j + 4] + a[i + 5] * b[j + 5] + a[i + 6] * b[j + 6] + a[i + 7] * b[j + 7]);
  }
}
