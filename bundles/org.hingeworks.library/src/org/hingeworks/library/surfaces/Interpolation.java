package org.hingeworks.library.surfaces;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.numerics.dense.Quadrature;

/**
 * The strains of a quadrilateral at its Gauss points. Its unknowns are two displacements of each
 * corner in turn, and then two of each of the modes 1 - s^2 and 1 - t^2. The modes' strains have
 * their mean taken out, so that any shape passes the patch test (Chi and Powell 1973; for the mean,
 * Wilson and Ibrahimbegovic 1990, cited from memory).
 */
final class Interpolation {
  static final int CORNERS = 8;
  static final int MODES = 4;
  static final int ALL = CORNERS + MODES;

  /** One point: its numbers along the two edges, its place, its volume, and B by rows. */
  record Site(String name, Vector3 position, double volume, double[][] rows) {}

  final List<Site> sites = new ArrayList<>();

  /** The volume that goes with each corner: the integral of its shape function. */
  final double[] cornerVolumes = new double[4];

  private final SolidShape shape;

  Interpolation(SolidShape shape, int alongFirst, int alongSecond) {
    this.shape = shape;
    Quadrature first = Quadrature.gauss(alongFirst);
    Quadrature second = Quadrature.gauss(alongSecond);
    for (int i = 0; i < alongFirst; i++) {
      for (int j = 0; j < alongSecond; j++) {
        sites.add(
            site(
                (i + 1) + " " + (j + 1),
                2 * first.points()[i] - 1,
                2 * second.points()[j] - 1,
                4 * first.weights()[i] * second.weights()[j]));
      }
    }
    double volume = volume();
    for (int k = 0; k < Flow.SIZE * MODES; k++) {
      int row = k / MODES;
      int column = CORNERS + k % MODES;
      double mean =
          sites.stream().mapToDouble(site -> site.volume() * site.rows()[row][column]).sum()
              / volume;
      sites.forEach(site -> site.rows()[row][column] -= mean);
    }
  }

  double volume() {
    return sites.stream().mapToDouble(Site::volume).sum();
  }

  private Site site(String name, double s, double t, double weight) {
    double[] values = {0, 0, 0, 0, 1 - s * s, 1 - t * t};
    double[] byS = {0, 0, 0, 0, -2 * s, 0};
    double[] byT = {0, 0, 0, 0, 0, -2 * t};
    Vector3 position = Vector3.ZERO;
    Vector3 alongS = Vector3.ZERO;
    Vector3 alongT = Vector3.ZERO;
    for (int c = 0; c < 4; c++) {
      double signS = 2 * ((c + 1) / 2 % 2) - 1;
      double signT = 2 * (c / 2) - 1;
      values[c] = (1 + signS * s) * (1 + signT * t) / 4;
      byS[c] = signS * (1 + signT * t) / 4;
      byT[c] = signT * (1 + signS * s) / 4;
      Vector3 corner = shape.outline().corner(c);
      position = position.plus(corner.times(values[c]));
      alongS = alongS.plus(corner.times(byS[c]));
      alongT = alongT.plus(corner.times(byT[c]));
    }
    Vector3 x = shape.axes().x();
    Vector3 z = shape.axes().z();
    double jacobian = alongS.dot(x) * alongT.dot(z) - alongT.dot(x) * alongS.dot(z);
    double[][] rows = new double[Flow.SIZE][ALL];
    for (int c = 0; c < values.length; c++) {
      Vector3 turned = alongT.times(byS[c]).minus(alongS.times(byT[c])).times(1 / jacobian);
      rows[0][2 * c] = turned.dot(z);
      rows[1][2 * c + 1] = -turned.dot(x);
      rows[2][2 * c] = shape.isRing() ? values[c] / position.x() : 0;
      rows[3][2 * c] = rows[1][2 * c + 1] / Math.sqrt(2);
      rows[3][2 * c + 1] = rows[0][2 * c] / Math.sqrt(2);
    }
    double volume = weight * Math.abs(jacobian) * shape.thicknessAt(position);
    Arrays.setAll(cornerVolumes, c -> cornerVolumes[c] + values[c] * volume);
    return new Site(name, position, volume, rows);
  }
}
