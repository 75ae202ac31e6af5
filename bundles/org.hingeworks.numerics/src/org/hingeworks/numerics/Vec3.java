package org.hingeworks.numerics;

/** A mutable vector of three components, for work inside iterations. Setters return this. */
public final class Vec3 {
  public double x;
  public double y;
  public double z;

  public Vec3 set(double newX, double newY, double newZ) {
    x = newX;
    y = newY;
    z = newZ;
    return this;
  }

  public Vec3 set(Vec3 a) {
    return set(a.x, a.y, a.z);
  }

  public Vec3 load(double[] values, int at) {
    return set(values[at], values[at + 1], values[at + 2]);
  }

  public void store(double[] values, int at) {
    values[at] = x;
    values[at + 1] = y;
    values[at + 2] = z;
  }

  public void addTo(double[] values, int at) {
    values[at] += x;
    values[at + 1] += y;
    values[at + 2] += z;
  }

  public Vec3 scale(double factor) {
    return set(x * factor, y * factor, z * factor);
  }

  /** Adds {@code factor * a}. */
  public Vec3 add(double factor, Vec3 a) {
    return set(x + factor * a.x, y + factor * a.y, z + factor * a.z);
  }

  /** Sets this to a x b. */
  public Vec3 cross(Vec3 a, Vec3 b) {
    return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
  }

  /** Adds {@code factor * (a x b)}. */
  public Vec3 addCross(double factor, Vec3 a, Vec3 b) {
    return set(
        x + factor * (a.y * b.z - a.z * b.y),
        y + factor * (a.z * b.x - a.x * b.z),
        z + factor * (a.x * b.y - a.y * b.x));
  }

  /** Sets this to R a, for a matrix stored by rows. */
  public Vec3 rotate(double[] r, Vec3 a) {
    return set(
        r[0] * a.x + r[1] * a.y + r[2] * a.z,
        r[3] * a.x + r[4] * a.y + r[5] * a.z,
        r[6] * a.x + r[7] * a.y + r[8] * a.z);
  }

  public double dot(Vec3 a) {
    return x * a.x + y * a.y + z * a.z;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }
}
