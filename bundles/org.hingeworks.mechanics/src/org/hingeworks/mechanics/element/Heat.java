package org.hingeworks.mechanics.element;

/** How far a section is above 20 degrees: at its centroid, and per length along its y and z. */
public record Heat(double rise, double alongY, double alongZ) {
  public static final Heat NONE = new Heat(0, 0, 0);

  public boolean isNone() {
    return rise == 0 && alongY == 0 && alongZ == 0;
  }

  public double at(double y, double z) {
    return rise + alongY * y + alongZ * z;
  }

  /** Returns this plus a factor times another. */
  public Heat plus(double factor, Heat other) {
    return new Heat(
        rise + factor * other.rise, alongY + factor * other.alongY, alongZ + factor * other.alongZ);
  }
}
