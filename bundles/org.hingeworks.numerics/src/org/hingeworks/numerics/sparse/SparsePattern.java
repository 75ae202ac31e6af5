package org.hingeworks.numerics.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The places of a square matrix that may be nonzero, by rows. Symmetric, with a full diagonal. */
public final class SparsePattern {
  final int[] rowStarts;
  final int[] columns;

  /** For each entry (i, j), the index of (j, i). */
  final int[] mirrors;

  /** Couples all the equations within each group, such as those of one element. */
  public SparsePattern(int size, List<int[]> groups) {
    List<List<int[]>> groupsByRow = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      groupsByRow.add(new ArrayList<>(List.of(new int[] {row})));
    }
    for (int[] group : groups) {
      for (int row : group) {
        groupsByRow.get(row).add(group);
      }
    }
    rowStarts = new int[size + 1];
    columns = merge(groupsByRow);
    mirrors = new int[columns.length];
    int[] next = rowStarts.clone();
    for (int entry = 0; entry < columns.length; entry++) {
      mirrors[entry] = next[columns[entry]]++;
    }
  }

  private int[] merge(List<List<int[]>> groupsByRow) {
    int size = groupsByRow.size();
    int[] lastRow = new int[size];
    Arrays.fill(lastRow, -1);
    int[] merged = new int[size];
    int count = 0;
    for (int row = 0; row < size; row++) {
      if (count + size > merged.length) {
        merged = Arrays.copyOf(merged, 2 * merged.length);
      }
      for (int[] group : groupsByRow.get(row)) {
        for (int column : group) {
          if (lastRow[column] != row) {
            lastRow[column] = row;
            merged[count++] = column;
          }
        }
      }
      Arrays.sort(merged, rowStarts[row], count);
      rowStarts[row + 1] = count;
    }
    return Arrays.copyOf(merged, count);
  }

  public int size() {
    return rowStarts.length - 1;
  }

  /** Returns where entry (row, column) is stored. */
  public int indexOf(int row, int column) {
    int index = Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], column);
    if (index < 0) {
      throw new IllegalArgumentException("No entry at " + row + ", " + column);
    }
    return index;
  }

  int[] row(int row) {
    return Arrays.copyOfRange(columns, rowStarts[row], rowStarts[row + 1]);
  }
}
