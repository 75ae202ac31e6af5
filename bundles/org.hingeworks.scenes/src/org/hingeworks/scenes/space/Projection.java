package org.hingeworks.scenes.space;

import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.scenes.draw.Box;

/** The mapping of points in space to a picture. */
final class Projection {
  private final Vector3 right;
  private final Vector3 up;
  private final Vector3 toViewer;
  private final double scale;
  private final double originX;
  private final double originY;
  private final double nearest;
  private final double depth;

  Projection(Camera camera, BoundingBox extent, Box box) {
    right = camera.bearing().right();
    up = camera.bearing().up();
    toViewer = camera.bearing().toViewer();
    double margin = 0.14 * extent.size();
    scale =
        camera.zoom()
            * Math.max(
                1e-9,
                Math.min(
                    (box.width() - 60) / (margin + extent.along(camera.fitted().right())),
                    (box.height() - 80) / (margin / 2 + extent.along(camera.fitted().up()))));
    originX = box.middleX() + camera.panX() - scale * extent.centre().dot(right);
    originY = box.middleY() + 14 + camera.panY() + scale * extent.centre().dot(up);
    depth = Math.max(extent.along(toViewer), 0.3 * extent.size());
    nearest = extent.centre().dot(toViewer) + extent.along(toViewer) / 2;
  }

  Vector3 toViewer() {
    return toViewer;
  }

  /** Returns a direction on the picture, as shares of its length. */
  double[] direction(Vector3 unit) {
    return new double[] {unit.dot(right), -unit.dot(up)};
  }

  double[] of(Vector3 point) {
    return of(point.toArray());
  }

  double[] of(double[] points) {
    double[] flat = new double[points.length / 3 * 2];
    for (int i = 0; i < points.length / 3; i++) {
      flat[2 * i] = originX + scale * dot(points, 3 * i, right);
      flat[2 * i + 1] = originY - scale * dot(points, 3 * i, up);
    }
    return flat;
  }

  /** Returns how far back the middle of some points is: 0 at the front, and 1 at the back. */
  double distance(double[] points) {
    double sum = 0;
    for (int i = 0; i < points.length; i += 3) {
      sum += dot(points, i, toViewer);
    }
    return (nearest - 3 * sum / points.length) / depth;
  }

  private static double dot(double[] points, int at, Vector3 axis) {
    return points[at] * axis.x() + points[at + 1] * axis.y() + points[at + 2] * axis.z();
  }
}
