package org.hingeworks.numerics.sparse;

import java.util.Arrays;

/** Subtracts what a factored supernode owes to later columns. Each thread has one of these. */
final class AncestorUpdate {
  private final Elimination plan;
  private final double[] pivots;

  /** Where each row of the supernode lies among the rows of one ancestor. */
  private final int[] places;

  private final double[][] sums;
  private final double[][] multipliers = new double[2][Elimination.WIDEST];

  AncestorUpdate(Elimination plan, double[] pivots) {
    this.plan = plan;
    this.pivots = pivots;
    int longest = Arrays.stream(plan.rows).mapToInt(rows -> rows.length).max().orElse(0);
    places = new int[longest];
    sums = new double[2][longest];
  }

  /**
   * Updates one in every so many pairs of columns: column j loses factor[k] pivot[k] other[k][j]
   * for each column k of the supernode.
   */
  void run(int s, double[][] factor, double[][] other, int turn, int turns) {
    int[] rows = plan.rows[s];
    int first = plan.firsts[s];
    int width = plan.firsts[s + 1] - first;
    int located = -1;
    for (int pair = width + 2 * turn; pair < rows.length; pair += 2 * turns) {
      for (int t = 0; t < 2; t++) {
        int row = Math.min(pair + t, rows.length - 1);
        for (int k = 0; k < width; k++) {
          multipliers[t][k] = pivots[first + k] * other[first + k][row];
        }
        Arrays.fill(sums[t], pair, rows.length, 0);
      }
      ColumnKernels.addTwice(factor, first, width, multipliers, pair, sums);
      for (int row = pair; row < Math.min(pair + 2, rows.length); row++) {
        if (plan.supernodeOf[rows[row]] != located) {
          located = plan.supernodeOf[rows[row]];
          locate(rows, row, plan.rows[located]);
        }
        scatter(sums[row - pair], row, rows.length, factor[rows[row]]);
      }
    }
  }

  private void locate(int[] rows, int from, int[] among) {
    for (int i = from, place = 0; i < rows.length; i++) {
      while (among[place] != rows[i]) {
        place++;
      }
      places[i] = place;
    }
  }

  private void scatter(double[] sum, int from, int to, double[] target) {
    for (int i = from; i < to; i++) {
      target[places[i]] -= sum[i];
    }
  }
}
