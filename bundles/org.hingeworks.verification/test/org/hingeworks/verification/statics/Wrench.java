package org.hingeworks.verification.statics;

import org.hingeworks.core.geometry.Vector3;

/** A force with its moment about the origin. */
record Wrench(Vector3 force, Vector3 moment) {
  static final Wrench ZERO = new Wrench(Vector3.ZERO, Vector3.ZERO);

  /** Returns that of a force and a couple at a point. */
  static Wrench at(Vector3 point, Vector3 force, Vector3 couple) {
    return new Wrench(force, couple.plus(point.cross(force)));
  }

  Wrench plus(Wrench other) {
    return new Wrench(force.plus(other.force), moment.plus(other.moment));
  }

  Vector3 momentAbout(Vector3 point) {
    return moment.minus(point.cross(force));
  }
}
