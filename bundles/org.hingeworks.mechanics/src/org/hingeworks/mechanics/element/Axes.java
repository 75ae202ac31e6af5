package org.hingeworks.mechanics.element;

import org.hingeworks.core.geometry.Vector3;

/** Local axes: x along the member, y along the section's width, z along its depth. */
public record Axes(Vector3 x, Vector3 y, Vector3 z) {
  /** A member within 5 degrees of Z counts as vertical. */
  private static final double VERTICAL = Math.cos(Math.toRadians(5));

  /** Returns the axes whose z is as near as it can be to a given direction. */
  public static Axes of(Vector3 along, Vector3 depth) {
    Vector3 x = along.unit();
    Vector3 z = depth.across(x).unit();
    return new Axes(x, z.cross(x), z);
  }

  /**
   * Returns the axes of a member that states no orientation. Its depth points up, or along X if it
   * is vertical. In a plane model, its depth lies in the plane.
   */
  public static Axes standard(Vector3 along, Vector3 planeNormal) {
    Vector3 x = along.unit();
    Vector3 inPlane = x.cross(planeNormal);
    boolean vertical = Math.abs(x.z()) > VERTICAL;
    if (inPlane.length() < 0.5) {
      return of(x, vertical ? Vector3.X : Vector3.Z);
    }
    if (planeNormal.z() != 0) {
      return of(x, planeNormal.cross(x));
    }
    double sense = vertical ? inPlane.x() + inPlane.y() : inPlane.z();
    return of(x, inPlane.times(Math.signum(sense)));
  }

  public Vector3 get(int index) {
    return index == 0 ? x : index == 1 ? y : z;
  }

  /** Returns these axes turned about x. */
  public Axes rolled(double angle) {
    return of(x, z.turned(x, angle));
  }
}
