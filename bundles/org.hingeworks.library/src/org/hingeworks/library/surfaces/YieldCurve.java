package org.hingeworks.library.surfaces;

/**
 * The yield stress against the effective plastic strain, in straight pieces from each corner on.
 */
record YieldCurve(double[] strains, double[] stresses, double lastSlope) {
  static YieldCurve line(double stress, double slope) {
    return new YieldCurve(new double[] {0}, new double[] {stress}, slope);
  }

  int last() {
    return strains.length - 1;
  }

  int piece(double strain) {
    int piece = 0;
    while (piece < last() && strain >= strains[piece + 1]) {
      piece++;
    }
    return piece;
  }

  double slope(int piece) {
    return piece == last()
        ? lastSlope
        : (stresses[piece + 1] - stresses[piece]) / (strains[piece + 1] - strains[piece]);
  }

  /** Returns the stress on the line of a piece. */
  double on(int piece, double strain) {
    return stresses[piece] + slope(piece) * (strain - strains[piece]);
  }

  double at(double strain) {
    return on(piece(strain), strain);
  }
}
