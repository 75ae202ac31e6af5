package org.hingeworks.numerics.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;

/** Random matrices with the pattern of a space frame. */
final class Grids {
  private Grids() {}

  /** Returns a matrix with a dominant diagonal, a share of which is negative. */
  static SparseMatrix frame(int side, int storeys, boolean symmetric, double negativeShare) {
    List<int[]> members = new ArrayList<>();
    int nodes = side * side * storeys;
    for (int node = 0; node < nodes; node++) {
      int[] neighbours = {
        node % side > 0 ? node - 1 : -1,
        node / side % side > 0 ? node - side : -1,
        node - side * side
      };
      for (int other : neighbours) {
        if (other >= 0) {
          members.add(
              IntStream.concat(
                      IntStream.range(6 * node, 6 * node + 6),
                      IntStream.range(6 * other, 6 * other + 6))
                  .toArray());
        }
      }
    }
    SparseMatrix matrix = new SparseMatrix(new SparsePattern(6 * nodes, members));
    Random random = new Random(4);
    for (int row = 0; row < 6 * nodes; row++) {
      matrix.add(row, row, random.nextDouble() < negativeShare ? -50 : 50);
      for (int column : matrix.pattern().row(row)) {
        if (column < row) {
          double value = 2 * random.nextDouble() - 1;
          matrix.add(row, column, value);
          matrix.add(column, row, symmetric ? value : random.nextDouble());
        }
      }
    }
    return matrix;
  }

  /** Returns the matrix for EJML, with each equation at the given position. */
  static DMatrixSparseCSC forEjml(SparseMatrix matrix, int[] positions) {
    int size = matrix.pattern().size();
    DMatrixSparseTriplet entries = new DMatrixSparseTriplet(size, size, matrix.values().length);
    for (int row = 0; row < size; row++) {
      for (int column : matrix.pattern().row(row)) {
        entries.addItem(
            positions[row],
            positions[column],
            matrix.values()[matrix.pattern().indexOf(row, column)]);
      }
    }
    return DConvertMatrixStruct.convert(entries, (DMatrixSparseCSC) null);
  }
}
