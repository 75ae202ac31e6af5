package org.hingeworks.mechanics.material;

/**
 * A law for normal stress alone, written as one method for both trials and commits.
 *
 * @deprecated Write a {@link org.hingeworks.mechanics.hysteresis.Law}, and make a {@link
 *     PlainMaterial} of it.
 */
@Deprecated
public abstract class UniaxialMaterial implements Material {
  private final Elasticity elasticity;

  protected UniaxialMaterial(Elasticity elasticity) {
    this.elasticity = elasticity;
  }

  /**
   * Sets the stress and the tangent of the response to a strain.
   *
   * @param commits whether to move the history to that strain; otherwise it must not change
   */
  protected abstract void follow(
      double strain, double[] state, int at, boolean commits, FibreResponse response);

  public final Elasticity elasticity() {
    return elasticity;
  }

  @Override
  public final double modulus() {
    return elasticity.modulus();
  }

  @Override
  public final double shearModulus() {
    return elasticity.shearModulus();
  }

  @Override
  public final double expansion() {
    return elasticity.expansion();
  }

  @Override
  public final double density() {
    return elasticity.density();
  }

  @Override
  public final void respond(
      double strain, double shear, double[] state, int at, FibreResponse response) {
    response.set(0, 0, shear, shearModulus());
    follow(strain, state, at, false, response);
  }

  @Override
  public final void commit(
      double strain, double shear, double[] state, int at, FibreResponse response) {
    response.set(0, 0, shear, shearModulus());
    follow(strain, state, at, true, response);
  }
}
