package org.hingeworks.domain.queries;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.LinkType;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Joint;
import org.hingeworks.domain.Link;
import org.hingeworks.domain.Member;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.Role;
import org.hingeworks.domain.Surface;

/** The roles of elements that state none, and those that each sort of element may state. */
public final class Roles {
  /** The roles that a member can have. */
  public static final List<Role> OF_MEMBERS =
      List.of(Role.BEAM, Role.COLUMN, Role.BRACE, Role.PIER, Role.SPANDREL);

  /** A member or a surface at this slope or more, in degrees, is a column or a wall. */
  public static final double UPRIGHT = 75;

  /** A member up to this slope, in degrees, is a beam. That takes in the rafters of most roofs. */
  private static final double LEVEL = 20;

  private Roles() {}

  /** Returns the role that an element states, or else that of its kind and its slope. */
  public static Role of(Element element) {
    if (element.getRole() != Role.UNSTATED) {
      return element.getRole();
    }
    if (element instanceof Member member) {
      double slope = slope(member.getEnd().getPosition().minus(member.getStart().getPosition()));
      return slope >= UPRIGHT ? Role.COLUMN : slope <= LEVEL ? Role.BEAM : Role.BRACE;
    }
    if (element instanceof Surface surface) {
      return 90 - slope(areaOf(surface)) >= UPRIGHT ? Role.WALL : Role.SLAB;
    }
    return element instanceof Joint
        ? Role.JOINT
        : Declarations.kind(element)
            .filter(LinkType.Declared.class::isInstance)
            .map(kind -> Role.valueOf(((LinkType.Declared) kind).linkType().name()))
            .orElse(Role.SPRING);
  }

  /** Returns the roles that an element may state. */
  public static List<Role> allowed(Element element) {
    return element instanceof Member
        ? OF_MEMBERS
        : element instanceof Surface
            ? List.of(Role.SLAB, Role.WALL, Role.PIER, Role.SPANDREL)
            : element instanceof Link
                ? List.of(Role.SPRING, Role.GAP, Role.DAMPER, Role.BEARING)
                : List.of(Role.JOINT);
  }

  /** Returns the angle between a direction and the horizontal, in degrees. */
  private static double slope(Vector3 direction) {
    return Math.toDegrees(
        Math.atan2(Math.abs(direction.z()), Math.hypot(direction.x(), direction.y())));
  }

  /** Returns the vector area of a polygon, as the sum over the triangles from its first corner. */
  private static Vector3 areaOf(Surface surface) {
    List<Vector3> corners = surface.getCorners().stream().map(Node::getPosition).toList();
    Vector3 sum = Vector3.ZERO;
    for (int i = 2; i < corners.size(); i++) {
      sum =
          sum.plus(
              corners.get(i - 1).minus(corners.get(0)).cross(corners.get(i).minus(corners.get(0))));
    }
    return sum.times(0.5);
  }
}
