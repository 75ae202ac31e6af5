package org.hingeworks.mechanics.material;

import java.util.Optional;
import org.hingeworks.mechanics.hysteresis.LawResponse;

/** The law of a material that is written with the deprecated methods of {@link Material}. */
@Deprecated
record LegacyMaterialLaw(Material material) implements ShearCoupledLaw {
  @Override
  public double stiffness() {
    return material.modulus();
  }

  @Override
  public int stateSize() {
    return material.stateSize();
  }

  @Override
  public double strength(boolean positive) {
    return material.strength(positive);
  }

  @Override
  public double yieldDeformation() {
    return material.yieldStrain();
  }

  @Override
  public boolean softens() {
    return material.softens();
  }

  @Override
  public Optional<StandardLaw> standard() {
    return material.standard();
  }

  @Override
  public double reserve(double strain, double shear, double[] state, int at) {
    return material.reserve(strain, shear, state, at);
  }

  @Override
  public boolean yields(double strain, double shear, double[] state, int at) {
    return material.yields(strain, shear, state, at);
  }

  /** A material tells whether it has yielded only once it is committed. */
  @Override
  public void follow(
      double strain, double shear, double[] state, int at, boolean commits, LawResponse out) {
    FibreResponse own = new FibreResponse();
    boolean yielding = commits && material.yields(strain, shear, state, at);
    if (commits) {
      material.commit(strain, shear, state, at, own);
    } else {
      material.respond(strain, shear, state, at, own);
    }
    out.force = own.stress;
    out.tangent = own.tangent;
    out.shearStress = own.shearStress;
    out.coupling = own.coupling;
    out.shearTangent = own.shearTangent;
    out.complete(strain, 1 / material.modulus(), yielding && material.hasYielded(state, at));
  }
}
