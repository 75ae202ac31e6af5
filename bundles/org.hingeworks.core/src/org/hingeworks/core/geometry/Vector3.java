package org.hingeworks.core.geometry;

import org.hingeworks.core.text.Numbers;

/** A point or a direction, for building models. Iterations use flat arrays instead. */
public record Vector3(double x, double y, double z) {
  public static final Vector3 ZERO = new Vector3(0, 0, 0);
  public static final Vector3 X = new Vector3(1, 0, 0);
  public static final Vector3 Y = new Vector3(0, 1, 0);
  public static final Vector3 Z = new Vector3(0, 0, 1);

  /** Returns X, Y or Z for 0, 1 or 2. */
  public static Vector3 axis(int index) {
    return index == 0 ? X : index == 1 ? Y : Z;
  }

  public double get(int index) {
    return index == 0 ? x : index == 1 ? y : z;
  }

  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  public Vector3 times(double factor) {
    return new Vector3(x * factor, y * factor, z * factor);
  }

  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public Vector3 unit() {
    return times(1 / length());
  }

  /** Returns the part of this vector that is perpendicular to a unit vector. */
  public Vector3 across(Vector3 axis) {
    return minus(axis.times(dot(axis)));
  }

  /** Returns this vector turned about a unit vector by the right-hand rule. */
  public Vector3 turned(Vector3 axis, double angle) {
    return axis.times(dot(axis))
        .plus(across(axis).times(Math.cos(angle)))
        .plus(axis.cross(this).times(Math.sin(angle)));
  }

  public double[] toArray() {
    return new double[] {x, y, z};
  }

  @Override
  public String toString() {
    return "(" + Numbers.brief(x) + ", " + Numbers.brief(y) + ", " + Numbers.brief(z) + ")";
  }
}
