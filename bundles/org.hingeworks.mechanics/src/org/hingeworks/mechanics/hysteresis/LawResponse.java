package org.hingeworks.mechanics.hysteresis;

/** The force of a {@link Law} and what goes with it. One object is filled again and again. */
public final class LawResponse {
  public double force;
  public double tangent;

  /** The energy that unloading would give back. */
  public double stored;

  /** The deformation that yielding has left. */
  public double plastic;

  /** Whether the law is beyond its first branch; for concrete, whether it is past its peak. */
  public boolean yielding;

  /** The shear stress of a fibre. Only a law that couples shear sets this and the next two. */
  public double shearStress;

  /** d(stress) / d(shear strain), which equals d(shear stress) / d(strain). */
  public double coupling;

  /** d(shear stress) / d(shear strain). */
  public double shearTangent;

  /**
   * Works out the stored energy and the plastic deformation from the force, for a law that unloads
   * at its first slope.
   *
   * @param compliance the inverse of that slope
   */
  public void complete(double deformation, double compliance, boolean isYielding) {
    stored = force * force * compliance / 2;
    plastic = deformation - force * compliance;
    yielding = isYielding;
  }

  /** Sets a shear stress that is elastic, and not coupled to the normal stress. */
  public void setElasticShear(double shearStrain, double shearModulus) {
    shearStress = shearModulus * shearStrain;
    shearTangent = shearModulus;
    coupling = 0;
  }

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
