package org.hingeworks.mechanics.material;

import java.util.Optional;
import org.hingeworks.mechanics.hysteresis.Law;

/** A material that is a law and elastic constants. The law's stiffness must be the modulus. */
@SuppressWarnings("deprecation")
public class PlainMaterial extends LegacyMaterialMethods {
  private final Elasticity elasticity;
  private final Law law;
  private final double yieldStrain;

  public PlainMaterial(Elasticity elasticity, Law law) {
    if (!(Math.abs(law.stiffness() / elasticity.modulus() - 1) < 1e-9)) {
      throw new IllegalArgumentException("The stiffness of a material's law must be its modulus");
    }
    this.elasticity = elasticity;
    this.law = law;
    yieldStrain = law.yieldDeformation();
  }

  @Override
  public final Law law() {
    return law;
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
  public final double density() {
    return elasticity.density();
  }

  @Override
  public final double expansion() {
    return elasticity.expansion();
  }

  @Override
  public final Optional<StandardLaw> standard() {
    return law.standard();
  }

  @Override
  public final double yieldStrain() {
    return yieldStrain;
  }

  @Override
  public final double strength(boolean inTension) {
    return law.strength(inTension);
  }

  @Override
  public final boolean softens() {
    return law.softens();
  }
}
