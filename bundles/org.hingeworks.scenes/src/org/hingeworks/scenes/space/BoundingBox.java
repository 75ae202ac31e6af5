package org.hingeworks.scenes.space;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;

/** The box round some points, along the global axes. */
public record BoundingBox(Vector3 low, Vector3 high) {
  public static BoundingBox of(List<Vector3> points) {
    Vector3 low = points.isEmpty() ? Vector3.ZERO : points.get(0);
    Vector3 high = low;
    for (Vector3 p : points) {
      low =
          new Vector3(Math.min(low.x(), p.x()), Math.min(low.y(), p.y()), Math.min(low.z(), p.z()));
      high =
          new Vector3(
              Math.max(high.x(), p.x()), Math.max(high.y(), p.y()), Math.max(high.z(), p.z()));
    }
    return new BoundingBox(low, high);
  }

  public Vector3 centre() {
    return low.plus(high).times(0.5);
  }

  /** Returns the length of the diagonal, or 1 m for a single point. */
  public double size() {
    return low.equals(high) ? 1 : high.minus(low).length();
  }

  /** Returns how far the box reaches along a unit vector, from side to side. */
  double along(Vector3 direction) {
    Vector3 span = high.minus(low);
    return Math.abs(span.x() * direction.x())
        + Math.abs(span.y() * direction.y())
        + Math.abs(span.z() * direction.z());
  }

  /** Returns the view that faces a flat box, and an oblique one for any other. */
  public Camera usualCamera() {
    double thin = 1e-6 * size();
    if (along(Vector3.Y) < thin) {
      return Camera.FRONT;
    }
    if (along(Vector3.X) < thin) {
      return Camera.SIDE;
    }
    return along(Vector3.Z) < thin ? Camera.TOP : Camera.OBLIQUE;
  }
}
