package org.hingeworks.scenes.space;

import org.hingeworks.core.geometry.Vector3;

/**
 * A parallel projection with Z up. Angles are in degrees.
 *
 * @param fitted the direction from which the scene just fills the picture at a zoom of 1
 */
public record Camera(Bearing bearing, Bearing fitted, double zoom, double panX, double panY) {
  public static final Camera OBLIQUE = looking(32, 18);
  public static final Camera FRONT = looking(0, 0);
  public static final Camera SIDE = looking(90, 0);
  public static final Camera TOP = looking(0, 90);

  /** A direction of view. With both angles 0, X runs to the right. */
  public record Bearing(double azimuth, double elevation) {
    Vector3 right() {
      return Vector3.X.turned(Vector3.Z, Math.toRadians(azimuth));
    }

    Vector3 up() {
      return Vector3.Z.turned(right(), -Math.toRadians(elevation));
    }

    Vector3 toViewer() {
      return right().cross(up());
    }
  }

  private static Camera looking(double azimuth, double elevation) {
    Bearing bearing = new Bearing(azimuth, elevation);
    return new Camera(bearing, bearing, 1, 0, 0);
  }

  /** Returns the camera after an orbit by as far as the pointer was dragged, in points. */
  public Camera orbited(double right, double down) {
    return new Camera(
        new Bearing(
            bearing.azimuth - 0.4 * right,
            Math.max(-90, Math.min(90, bearing.elevation + 0.4 * down))),
        fitted,
        zoom,
        panX,
        panY);
  }

  public Camera panned(double right, double down) {
    return new Camera(bearing, fitted, zoom, panX + right, panY + down);
  }

  /** Zooms about a point, which is measured from the middle of the picture. */
  public Camera zoomed(double factor, double x, double y) {
    double allowed = Math.max(0.1, Math.min(500, zoom * factor)) / zoom;
    return new Camera(
        bearing, fitted, zoom * allowed, x + (panX - x) * allowed, y + (panY - y) * allowed);
  }

  public Camera refitted() {
    return looking(bearing.azimuth, bearing.elevation);
  }
}
