package org.hingeworks.mechanics.hysteresis;

/** The force of a {@link Law} and what goes with it. One object is filled again and again. */
public final class LawResponse {
  public double force;
  public double tangent;

  /** The energy that unloading would give back. */
  public double stored;

  /** The deformation that yielding has left. */
  public double plastic;

  /** Whether it is beyond its first branch. */
  public boolean yielding;

  public void set(
      double newForce, double newTangent, double newStored, double newPlastic, boolean isYielding) {
    force = newForce;
    tangent = newTangent;
    stored = newStored;
    plastic = newPlastic;
    yielding = isYielding;
  }

  /** Turns the signs of the force and the deformation. */
  public void mirror() {
    force = -force;
    plastic = -plastic;
  }
}
