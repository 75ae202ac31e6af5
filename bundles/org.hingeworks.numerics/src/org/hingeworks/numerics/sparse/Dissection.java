package org.hingeworks.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Nested dissection by level structures (George and Liu, SIAM J. Numer. Anal. 15, 1978). It gives
 * each vertex a stage, and a separator comes at a later stage than the two parts that it divides.
 */
final class Dissection {
  /** Parts this small are left to the least fill. */
  private static final int SMALLEST = 60;

  /** A separator leaves at least this share of the vertices on each side, if any does. */
  private static final double LEAST_SIDE = 0.3;

  private final int[][] neighbours;
  private final int[] stages;

  /** The level of each vertex in the last search, or -1 while it waits to be reached. */
  private final int[] levels;

  private Dissection(int[][] neighbours) {
    this.neighbours = neighbours;
    stages = new int[neighbours.length];
    levels = new int[neighbours.length];
  }

  static int[] stages(int[][] neighbours) {
    Dissection dissection = new Dissection(neighbours);
    dissection.divide(IntStream.range(0, neighbours.length).toArray(), Integer.MAX_VALUE);
    return dissection.stages;
  }

  /** Orders some vertices, which need not be connected. */
  private void divide(int[] part, int stage) {
    for (int vertex : part) {
      levels[vertex] = -1;
    }
    int[] queue = new int[part.length];
    List<int[]> pieces = new ArrayList<>();
    for (int vertex : part) {
      if (levels[vertex] < 0) {
        pieces.add(Arrays.copyOf(queue, search(vertex, queue)));
      }
    }
    pieces.stream().filter(piece -> piece.length > SMALLEST).forEach(piece -> bisect(piece, stage));
  }

  /** Fills the queue with the vertices that wait, by their levels. Returns how many they are. */
  private int search(int root, int[] queue) {
    int count = 1;
    queue[0] = root;
    levels[root] = 0;
    for (int next = 0; next < count; next++) {
      for (int other : neighbours[queue[next]]) {
        if (levels[other] < 0) {
          levels[other] = levels[queue[next]] + 1;
          queue[count++] = other;
        }
      }
    }
    return count;
  }

  /**
   * Splits a connected piece, given in the order of a search whose last vertex lies at a far end.
   */
  private void bisect(int[] piece, int stage) {
    for (int pass = 0; pass < 2; pass++) {
      for (int vertex : piece) {
        levels[vertex] = -1;
      }
      search(piece[piece.length - 1], piece);
    }
    int cut = narrowestLevel(piece);
    if (cut == levels[piece[piece.length - 1]]) {
      return;
    }
    for (int vertex : piece) {
      stages[vertex] = levels[vertex] == cut && reaches(vertex, cut + 1) ? stage : 0;
    }
    divide(Arrays.stream(piece).filter(vertex -> stages[vertex] == 0).toArray(), stage - 1);
  }

  private boolean reaches(int vertex, int level) {
    return Arrays.stream(neighbours[vertex])
        .anyMatch(other -> stages[other] == 0 && levels[other] == level);
  }

  private int narrowestLevel(int[] piece) {
    int best = levels[piece[piece.length / 2]];
    double least = Double.POSITIVE_INFINITY;
    for (int from = 0, to = 1; to < piece.length; to++) {
      if (levels[piece[to]] != levels[piece[from]]) {
        double side = Math.min(from, piece.length - to);
        if (side >= LEAST_SIDE * piece.length && (to - from) / Math.sqrt(side) < least) {
          least = (to - from) / Math.sqrt(side);
          best = levels[piece[from]];
        }
        from = to;
      }
    }
    return best;
  }
}
