package org.hingeworks.library.surfaces;

/**
 * An explicit rule for the plastic flow, each of whose stages starts from the one before. One
 * without stages stands for the closest-point return.
 */
record Integration(double[] places, double[] weights, int intervals) {
  static Integration of(String word, int intervals) {
    return switch (word) {
      case "euler" -> new Integration(new double[] {0}, new double[] {1}, intervals);
      case "rk2" -> new Integration(new double[] {0, 1}, new double[] {0.5, 0.5}, intervals);
      case "rk3" ->
          new Integration(
              new double[] {0, 0.5, 0.75}, new double[] {2 / 9.0, 3 / 9.0, 4 / 9.0}, intervals);
      case "rk4" ->
          new Integration(
              new double[] {0, 0.5, 0.5, 1},
              new double[] {1 / 6.0, 1 / 3.0, 1 / 3.0, 1 / 6.0},
              intervals);
      default -> new Integration(new double[0], new double[0], 1);
    };
  }

  boolean isExplicit() {
    return places.length > 0;
  }
}
