package org.hingeworks.scenes.frames;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.numerics.dense.Quadrature;

/**
 * One value over a solid, on a grid of its Gauss points and its sides. The value is linear between
 * the points, and goes on so to the sides.
 */
final class Patch {
  final Skeleton.Bar bar;

  /** The shares of the two edges at which the lines of the grid lie. */
  private final double[][] shares = new double[2][];

  final double[][] values;

  /** Makes a patch from the values at the points, of which there are two or more each way. */
  Patch(Skeleton.Bar bar, double[][] atPoints) {
    this.bar = bar;
    shares[0] = lines(atPoints.length);
    shares[1] = lines(atPoints[0].length);
    values = new double[shares[0].length][shares[1].length];
    for (int i = 0; i < atPoints.length; i++) {
      System.arraycopy(atPoints[i], 0, values[i + 1], 1, atPoints[i].length);
      extend(values[i + 1], shares[1]);
    }
    for (int j = 0; j < shares[1].length; j++) {
      int line = j;
      double[] column = Arrays.stream(values).mapToDouble(row -> row[line]).toArray();
      extend(column, shares[0]);
      values[0][j] = column[0];
      values[values.length - 1][j] = column[column.length - 1];
    }
  }

  private static double[] lines(int points) {
    double[] lines = new double[points + 2];
    System.arraycopy(Quadrature.gauss(points).points(), 0, lines, 1, points);
    lines[points + 1] = 1;
    return lines;
  }

  /** Fills in the first and the last value from their two neighbours. */
  private static void extend(double[] line, double[] at) {
    double beyond = at[1] / (at[2] - at[1]);
    int last = line.length - 1;
    line[0] = line[1] + beyond * (line[1] - line[2]);
    line[last] = line[last - 1] + beyond * (line[last - 1] - line[last - 2]);
  }

  /** Returns a point of the grid, between the solid's corners in turn. */
  Vector3 place(List<Vector3> corners, int i, int j) {
    double s = shares[0][i];
    double t = shares[1][j];
    return corners
        .get(0)
        .times((1 - s) * (1 - t))
        .plus(corners.get(1).times(s * (1 - t)))
        .plus(corners.get(2).times(s * t))
        .plus(corners.get(3).times((1 - s) * t));
  }
}
