package org.hingeworks.numerics.sparse;

import java.util.Arrays;
import org.hingeworks.numerics.Eigenpairs;

/** Values on a {@link SparsePattern}. They need not be symmetric. */
public final class SparseMatrix {
  private final SparsePattern pattern;
  private final double[] values;

  public SparseMatrix(SparsePattern pattern) {
    this.pattern = pattern;
    values = new double[pattern.columns.length];
  }

  public SparsePattern pattern() {
    return pattern;
  }

  /** Returns the live values, in the order of {@link SparsePattern#indexOf}. */
  public double[] values() {
    return values;
  }

  public void add(int row, int column, double value) {
    values[pattern.indexOf(row, column)] += value;
  }

  /** Is shown one entry. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int row, int column, double value);
  }

  public void forEach(Visitor visitor) {
    for (int row = 0; row < pattern.size(); row++) {
      for (int entry = pattern.rowStarts[row]; entry < pattern.rowStarts[row + 1]; entry++) {
        visitor.visit(row, pattern.columns[entry], values[entry]);
      }
    }
  }

  public double diagonal(int row) {
    return values[pattern.indexOf(row, row)];
  }

  /** Sets {@code product = this * x}. */
  public void multiply(double[] x, double[] product) {
    multiply(pattern.rowStarts, pattern.columns, values, x, product);
  }

  public SparseMatrix symmetricPart() {
    SparseMatrix part = new SparseMatrix(pattern);
    Arrays.setAll(part.values, entry -> (values[entry] + values[pattern.mirrors[entry]]) / 2);
    return part;
  }

  /** Returns a copy without the entries that are zero, for faster products. */
  public Eigenpairs.Operator compacted() {
    int[] starts = new int[pattern.size() + 1];
    int[] columns = new int[values.length];
    double[] kept = new double[values.length];
    int count = 0;
    for (int row = 0; row < pattern.size(); row++) {
      for (int entry = pattern.rowStarts[row]; entry < pattern.rowStarts[row + 1]; entry++) {
        if (values[entry] != 0) {
          columns[count] = pattern.columns[entry];
          kept[count++] = values[entry];
        }
      }
      starts[row + 1] = count;
    }
    return (x, product) -> multiply(starts, columns, kept, x, product);
  }

  private static void multiply(
      int[] starts, int[] columns, double[] entries, double[] x, double[] product) {
    for (int row = 0; row < product.length; row++) {
      double sum = 0;
      for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
        sum += entries[entry] * x[columns[entry]];
      }
      product[row] = sum;
    }
  }

  /** Returns the largest |a(i, j) - a(j, i)| / sqrt(scale(i) scale(j)). */
  public double asymmetry(double[] scales) {
    double worst = 0;
    for (int row = 0; row < pattern.size(); row++) {
      for (int entry = pattern.rowStarts[row]; pattern.columns[entry] < row; entry++) {
        double difference = values[entry] - values[pattern.mirrors[entry]];
        double scale = scales[row] * scales[pattern.columns[entry]];
        if (difference * difference > worst * scale) {
          worst = difference * difference / scale;
        }
      }
    }
    return Math.sqrt(worst);
  }
}
