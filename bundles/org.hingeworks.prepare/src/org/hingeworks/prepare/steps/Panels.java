package org.hingeworks.prepare.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.domain.PanelPressure;
import org.hingeworks.domain.Pressure;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.prepare.PreparedModel;

/** Turns pressure on a panel into forces on its corners, by its bilinear shape functions. */
public final class Panels {
  /** Enough points to follow the kink at the surface of a fluid. */
  private static final int POINTS = 16;

  private Panels() {}

  /** Pressure pushes on the side from which the corners are seen to run anticlockwise. */
  static List<PreparedModel.NodalForce> forces(
      PanelPressure load, List<PreparedModel.Node> corners) {
    Vector3[] places = new Vector3[4];
    double[] pressures = new double[4];
    for (int i = 0; i < 4; i++) {
      PreparedModel.Node corner = corners.get(Math.min(i, corners.size() - 1));
      places[i] = corner.position();
      pressures[i] = pressure(load, Math.min(i, load.getValues().size() - 1), corner);
    }
    if (!isConvex(places)) {
      throw MemberLoads.refuse(
          load, "these corners do not run round a convex panel. Name them in turn.");
    }
    Vector3[] sums = integrate(places, pressures, load.isSetFluidLevel());
    List<PreparedModel.NodalForce> forces = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      double value = sums[i / 3].get(i % 3);
      if (Math.abs(value) > 1e-12 * sums[i / 3].length()) {
        forces.add(
            new PreparedModel.NodalForce(
                corners.get(Math.min(i / 3, corners.size() - 1)),
                Direction.TRANSLATIONS.get(i % 3),
                value,
                Items.source(load)));
      }
    }
    return forces;
  }

  /** Returns one of a load's pressures at a node. That of a fluid is negative above its surface. */
  static double pressure(Pressure load, int index, PreparedModel.Node node) {
    double value = load.getValues().get(index);
    return load.isSetFluidLevel() ? value * (load.getFluidLevel() - node.position().z()) : value;
  }

  private static boolean isConvex(Vector3[] p) {
    Vector3 normal = p[2].minus(p[0]).cross(p[3].minus(p[1]));
    return normal.length() > 0
        && IntStream.range(0, 4)
            .allMatch(
                i -> p[(i + 1) % 4].minus(p[i]).cross(p[(i + 3) % 4].minus(p[i])).dot(normal) >= 0);
  }

  private static Vector3[] integrate(Vector3[] p, double[] pressures, boolean fluid) {
    Vector3[] sums = {Vector3.ZERO, Vector3.ZERO, Vector3.ZERO, Vector3.ZERO};
    for (int k = 0; k < POINTS * POINTS; k++) {
      double s = gauss(k % POINTS);
      double t = gauss(k / POINTS);
      double[] shapes = {(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t};
      Vector3 alongS = p[1].minus(p[0]).times(1 - t).plus(p[2].minus(p[3]).times(t));
      Vector3 alongT = p[3].minus(p[0]).times(1 - s).plus(p[2].minus(p[1]).times(s));
      double pressure = IntStream.range(0, 4).mapToDouble(i -> shapes[i] * pressures[i]).sum();
      Vector3 force =
          alongT
              .cross(alongS)
              .times((fluid ? Math.max(0, pressure) : pressure) / (POINTS * POINTS));
      Arrays.setAll(sums, i -> sums[i].plus(force.times(shapes[i])));
    }
    return sums;
  }

  /** Two Gauss points in each of equal intervals. */
  private static double gauss(int index) {
    return (index / 2 * 2 + 1 + (index % 2 * 2 - 1) / Math.sqrt(3)) / POINTS;
  }
}
