package org.hingeworks.library.surfaces;

/**
 * One component of a material's deviatoric response. A tensor has four entries: the two normal ones
 * in the plane, that across it, and root 2 times the shear, so that plain products of arrays are
 * those of tensors. A flow has work arrays, and so serves one element.
 */
interface Flow {
  int SIZE = 4;

  /** A component's history: its plastic strain, and the effective one that has added up. */
  int STATE = SIZE + 1;

  /**
   * Adds its stress and its tangent, by rows.
   *
   * @param strain the deviator, which was {@code before} at the committed state
   * @param state a copy of the committed history, to be changed into the trial one
   */
  void add(
      double[] strain, double[] before, double[] state, int at, double[] stress, double[] tangent);

  /** Returns an entry of the matrix that takes the deviator of a tensor. */
  static double projector(int i, int j) {
    return (i == j ? 1 : 0) - (i < 3 && j < 3 ? 1 / 3.0 : 0);
  }
}
