package org.hingeworks.mechanics.laws;

import java.util.Objects;
import org.hingeworks.mechanics.hysteresis.Law;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.UniaxialMaterial;

/** A law of stress and strain, as the material of fibres and bars. */
public final class LawMaterial extends UniaxialMaterial {
  private static final ThreadLocal<LawResponse> RESPONSE =
      ThreadLocal.withInitial(LawResponse::new);

  private final Law law;
  private final Strength strength;

  /**
   * What a section needs to know of the curve.
   *
   * @param ductile whether it counts as a metal, whose slope is never negative
   */
  public record Strength(double tension, double compression, boolean ductile, boolean softens) {}

  public LawMaterial(Elasticity elasticity, Law law, Strength strength) {
    super(elasticity);
    this.law = law;
    this.strength = strength;
  }

  public Law law() {
    return law;
  }

  /** Whether it has yielded comes first, and then the law's own history. */
  @Override
  public int stateSize() {
    return 1 + law.stateSize();
  }

  @Override
  public double yieldStrain() {
    return strength.ductile()
        ? Math.min(strength.tension(), strength.compression()) / modulus()
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public double strength(boolean inTension) {
    return inTension ? strength.tension() : strength.compression();
  }

  @Override
  public boolean softens() {
    return strength.softens();
  }

  @Override
  public boolean hasYielded(double[] state, int at) {
    return state[at] > 0;
  }

  /** A law does not tell how far its elastic line reaches, so it is always asked. */
  @Override
  public double reserve(double strain, double shear, double[] state, int at) {
    return -1;
  }

  @Override
  protected void follow(
      double strain, double[] state, int at, boolean commits, FibreResponse response) {
    LawResponse own = Objects.requireNonNull(RESPONSE.get());
    law.follow(strain, state, at + 1, commits, own);
    response.stress = own.force;
    response.tangent = own.tangent;
    if (commits && own.yielding && (strength.ductile() || own.force < 0 && own.tangent <= 0)) {
      state[at] = 1;
    }
  }
}
