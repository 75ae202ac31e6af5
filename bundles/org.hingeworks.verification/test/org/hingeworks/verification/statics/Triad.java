package org.hingeworks.verification.statics;

import org.hingeworks.core.geometry.Vector3;

/** Right-handed local axes. */
record Triad(Vector3 x, Vector3 y, Vector3 z) {
  /** Returns the axes with x along a vector, and z in its plane with another. */
  static Triad of(Vector3 along, Vector3 depth) {
    Vector3 y = depth.cross(along).unit();
    return new Triad(along.unit(), y, along.unit().cross(y));
  }

  Vector3 global(Vector3 local) {
    return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
  }

  Vector3 local(Vector3 global) {
    return new Vector3(global.dot(x), global.dot(y), global.dot(z));
  }
}
