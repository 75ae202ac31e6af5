package org.hingeworks.core.geometry;

/** A point of a cross-section: y along its width, z along its depth. */
public record PlanePoint(double y, double z) {
  public static final PlanePoint ORIGIN = new PlanePoint(0, 0);

  public PlanePoint plus(PlanePoint other) {
    return new PlanePoint(y + other.y, z + other.z);
  }

  public PlanePoint minus(PlanePoint other) {
    return new PlanePoint(y - other.y, z - other.z);
  }

  public PlanePoint times(double factor) {
    return new PlanePoint(y * factor, z * factor);
  }

  /** Returns the point at a share of the way to another. */
  public PlanePoint towards(PlanePoint other, double share) {
    return plus(other.minus(this).times(share));
  }

  /** Returns this point turned about the origin, from y towards z. */
  public PlanePoint turned(double angle) {
    if (angle == 0) {
      return this;
    }
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new PlanePoint(y * cos - z * sin, y * sin + z * cos);
  }

  public double cross(PlanePoint other) {
    return y * other.z - z * other.y;
  }

  public double length() {
    return Math.sqrt(y * y + z * z);
  }
}
