package org.hingeworks.library.surfaces;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.element.Axes;
import org.hingeworks.mechanics.element.Quadrilateral;

/**
 * Where a solid lies. Its x and z are in its plane, and do not depend on the order of its nodes.
 *
 * @param thickness 0 for a ring about Z
 */
record SolidShape(Quadrilateral outline, Axes axes, double thickness) {
  /** The corners in turn, by the member's numbers for its nodes. */
  private static final List<Integer> NODES = List.of(0, 2, 1, 3);

  /** Returns whether the outline's last corner is its first again. */
  boolean isTriangle() {
    return outline.corner(3).equals(outline.corner(0));
  }

  /** Returns the member's number for the node at one of the outline's four corners. */
  int node(int corner) {
    return corner == 3 && isTriangle() ? 0 : NODES.get(corner);
  }

  /** Reads the outline. A triangle is a quadrilateral whose last side has no length. */
  static Quadrilateral outline(Arguments arguments) {
    MemberSite site = arguments.get(MemberSite.PARAMETER);
    if (site.corners().size() != 1) {
      return Quadrilateral.of(arguments);
    }
    var triangle =
        new Quadrilateral(List.of(site.start(), site.corners().get(0), site.end(), site.start()));
    if (triangle.area().length() < 1e-6 * triangle.diagonal().dot(triangle.diagonal())) {
      throw arguments.refuse(
          MemberSite.CORNERS, "its three nodes lie on one line. Name a corner beside that line.");
    }
    return triangle;
  }

  /** In a level solid x and z are X and Y. In any other z points up, and x is level. */
  static SolidShape of(Quadrilateral outline, double thickness) {
    Vector3 normal = outline.area().unit();
    Vector3 z = (Math.abs(normal.z()) > 0.999 ? Vector3.Y : Vector3.Z).across(normal).unit();
    Vector3 x = z.cross(normal);
    return new SolidShape(
        outline,
        Axes.of(x.times(Math.signum(Math.abs(x.x()) > 1e-6 ? x.x() : x.y())), z),
        thickness);
  }

  boolean isRing() {
    return thickness == 0;
  }

  double thicknessAt(Vector3 point) {
    return isRing() ? 2 * Math.PI * point.x() : thickness;
  }

  /** A quadrilateral's diagonals, from node 0 to 1 and from 2 to 3, are no edges. */
  Vector3 edgeArea(int from, int to, double share) {
    if (from < 2 == to < 2 && !isTriangle()) {
      return Vector3.ZERO;
    }
    Vector3 a = outline.corner(NODES.indexOf(from));
    Vector3 b = outline.corner(NODES.indexOf(to));
    Vector3 across = b.minus(a).cross(axes.y());
    Vector3 middle =
        outline.corner(0).plus(outline.corner(1)).plus(outline.corner(2)).times(1 / 3.0);
    double thick = thicknessAt(a.plus(b.minus(a).times(share)));
    return across.times(Math.signum(across.dot(middle.minus(a))) * thick);
  }
}
