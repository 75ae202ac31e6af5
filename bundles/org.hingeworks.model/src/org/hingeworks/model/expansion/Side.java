package org.hingeworks.model.expansion;

import org.hingeworks.core.geometry.Vector3;

/**
 * A side of a mapped block: straight, or an arc of a circle.
 *
 * @param axis the unit normal about which an arc turns from the start
 * @param angle by which it turns; 0 if it is straight
 */
record Side(Vector3 start, Vector3 end, Vector3 centre, Vector3 axis, double angle) {
  static Side straight(Vector3 start, Vector3 end) {
    return new Side(start, end, start, Vector3.ZERO, 0);
  }

  /** Returns the arc through three points that do not lie on one line. */
  static Side through(Vector3 start, Vector3 between, Vector3 end) {
    Vector3 a = between.minus(start);
    Vector3 b = end.minus(start);
    Vector3 normal = a.cross(b);
    Vector3 radius =
        b.times(a.dot(a)).minus(a.times(b.dot(b))).cross(normal).times(0.5 / normal.dot(normal));
    return about(start, end, start.plus(radius), normal.unit());
  }

  static Side about(Vector3 start, Vector3 end, Vector3 centre, Vector3 axis) {
    return new Side(start, end, centre, axis, turn(start.minus(centre), end.minus(centre), axis));
  }

  /** Returns the angle from one radius to another, from 0 to 2 pi. */
  private static double turn(Vector3 from, Vector3 to, Vector3 axis) {
    return Math.PI - Math.atan2(from.cross(to).dot(axis), -from.dot(to));
  }

  /** Returns the point at a share of its length. Radii that differ a little are blended. */
  Vector3 at(double share) {
    Vector3 first = start.minus(centre).turned(axis, share * angle);
    Vector3 second = end.minus(centre).turned(axis, (share - 1) * angle);
    return centre.plus(first.times(1 - share)).plus(second.times(share));
  }

  /** Returns the distance of a point from the side. */
  double distance(Vector3 point) {
    Vector3 chord = end.minus(start);
    double share =
        angle == 0
            ? point.minus(start).dot(chord) / chord.dot(chord)
            : turn(start.minus(centre), point.minus(centre), axis) / angle;
    return at(Math.max(0, Math.min(1, share))).minus(point).length();
  }
}
