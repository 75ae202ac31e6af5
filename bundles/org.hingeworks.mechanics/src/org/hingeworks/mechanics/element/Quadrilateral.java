package org.hingeworks.mechanics.element;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;

/** Four corners in turn. */
public record Quadrilateral(List<Vector3> corners) {
  /** Reads a member that runs from one corner to the opposite one, and names the other two. */
  public static Quadrilateral of(Arguments arguments) {
    MemberSite site = arguments.get(MemberSite.PARAMETER);
    if (site.corners().size() != 2) {
      throw arguments.refuse(
          MemberSite.CORNERS, "name the two corners that are not its start and its end.");
    }
    Quadrilateral shape =
        new Quadrilateral(
            List.of(site.start(), site.corners().get(0), site.end(), site.corners().get(1)));
    if (!shape.isConvexAndFlat()) {
      throw arguments.refuse(
          MemberSite.CORNERS,
          "its nodes make no flat, convex panel. Let it run from one corner to the opposite one.");
    }
    return shape;
  }

  public Vector3 corner(int index) {
    return corners.get(Math.floorMod(index, 4));
  }

  public Vector3 diagonal() {
    return corner(2).minus(corner(0));
  }

  /** Returns the normal, with the length of the area. */
  public Vector3 area() {
    return diagonal().cross(corner(3).minus(corner(1))).times(0.5);
  }

  public boolean isConvexAndFlat() {
    Vector3 normal = area().unit();
    return Math.abs(corner(1).minus(corner(0)).dot(normal)) < 1e-3 * diagonal().length()
        && IntStream.range(0, 4)
            .allMatch(
                i ->
                    corner(i + 1).minus(corner(i)).cross(corner(i - 1).minus(corner(i))).dot(normal)
                        > 0);
  }

  /** In a wall, x is level and z points up. In a level panel, x follows the first edge. */
  public Axes axes() {
    Vector3 normal = area().unit();
    Vector3 level =
        Math.abs(normal.z()) > 0.999 ? corner(1).minus(corner(0)) : Vector3.Z.cross(normal);
    Vector3 x = level.unit().times(level.dot(diagonal()) < 0 ? -1 : 1);
    Vector3 z = normal.cross(x);
    return Axes.of(x, z.times(z.z() < -0.01 ? -1 : 1));
  }

  /**
   * Returns the mean shear strain between x and z for a unit motion of a corner, by Green's
   * theorem.
   */
  public Vector3 shearBy(int index) {
    Vector3 area = area();
    Vector3 gradient =
        corner(index + 1).minus(corner(index - 1)).cross(area).times(0.5 / area.dot(area));
    Axes axes = axes();
    return axes.x().times(gradient.dot(axes.z())).plus(axes.z().times(gradient.dot(axes.x())));
  }

  /** Returns the area over the height. */
  public double width() {
    DoubleSummaryStatistics heights =
        corners.stream().mapToDouble(corner -> corner.dot(axes().z())).summaryStatistics();
    return area().length() / (heights.getMax() - heights.getMin());
  }
}
