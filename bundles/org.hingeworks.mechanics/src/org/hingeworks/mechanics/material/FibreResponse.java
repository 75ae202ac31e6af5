package org.hingeworks.mechanics.material;

/**
 * The stresses of a fibre and their derivatives. One object is filled again and again.
 *
 * @deprecated Use {@link org.hingeworks.mechanics.hysteresis.LawResponse}.
 */
@Deprecated
public final class FibreResponse {
  public double stress;
  public double shearStress;

  /** d(stress) / d(strain). */
  public double tangent;

  /** d(stress) / d(shear), which equals d(shear stress) / d(strain). */
  public double coupling;

  /** d(shear stress) / d(shear). */
  public double shearTangent;

  /** Sets a response with no coupling between normal and shear stress. */
  public void set(double newStress, double newTangent, double shear, double shearModulus) {
    stress = newStress;
    tangent = newTangent;
    shearStress = shearModulus * shear;
    shearTangent = shearModulus;
    coupling = 0;
  }
}
