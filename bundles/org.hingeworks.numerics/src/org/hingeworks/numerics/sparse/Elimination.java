package org.hingeworks.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The symbolic part of a factorization: done once for a pattern, and then never changed. */
public final class Elimination {
  /** Wider blocks are split, which wastes less on their upper triangles. */
  static final int WIDEST = 48;

  final SparsePattern pattern;

  /** The equation eliminated at each position, and the position of each equation. */
  final int[] order;

  final int[] positions;

  /** Supernode s holds the positions from firsts[s] up to firsts[s + 1]. */
  final int[] firsts;

  /** A supernode's rows as ascending positions, its own first. */
  final int[][] rows;

  final int[] supernodeOf;

  public Elimination(SparsePattern pattern) {
    this.pattern = pattern;
    List<MinimumFill.Block> blocks = MinimumFill.eliminate(pattern);
    order = new int[pattern.size()];
    positions = new int[order.length];
    int count = 0;
    for (MinimumFill.Block block : blocks) {
      for (int equation : block.equations()) {
        positions[equation] = count;
        order[count++] = equation;
      }
    }
    List<int[]> supernodes = new ArrayList<>();
    for (MinimumFill.Block block : blocks) {
      split(block, supernodes);
    }
    rows = supernodes.toArray(new int[0][]);
    firsts = new int[rows.length + 1];
    firsts[rows.length] = order.length;
    supernodeOf = new int[order.length];
    for (int s = rows.length - 1; s >= 0; s--) {
      firsts[s] = rows[s][0];
      Arrays.fill(supernodeOf, firsts[s], firsts[s + 1], s);
    }
  }

  private void split(MinimumFill.Block block, List<int[]> supernodes) {
    int width = block.equations().length;
    int[] all = Arrays.copyOf(block.equations(), width + block.coupled().length);
    System.arraycopy(block.coupled(), 0, all, width, block.coupled().length);
    Arrays.setAll(all, i -> positions[all[i]]);
    Arrays.sort(all);
    for (int from = 0; from < width; from += WIDEST) {
      supernodes.add(Arrays.copyOfRange(all, from, all.length));
    }
  }

  /** Returns the position at which each equation is eliminated. */
  public int[] positions() {
    return positions.clone();
  }

  /** Returns the number of entries in the lower factor, its diagonal included. */
  public long factorEntries() {
    long entries = 0;
    for (int s = 0; s < rows.length; s++) {
      long width = firsts[s + 1] - firsts[s];
      entries += width * rows[s].length - width * (width - 1) / 2;
    }
    return entries;
  }

  /** Returns the multiplications and additions of one symmetric factorization. */
  public double factorOperations() {
    double operations = 0;
    for (int position = 0; position < order.length; position++) {
      int s = supernodeOf[position];
      operations += Math.pow(rows[s].length - (position - firsts[s]), 2);
    }
    return operations;
  }
}
