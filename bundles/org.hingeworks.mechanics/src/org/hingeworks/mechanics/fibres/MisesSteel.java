package org.hingeworks.mechanics.fibres;

import java.util.Optional;
import org.hingeworks.mechanics.hysteresis.BilinearLaw;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.ShearCoupledLaw;
import org.hingeworks.mechanics.material.StandardLaw;

/**
 * Bilinear steel under normal and shear stress: von Mises yield, associated flow and Ziegler's
 * linear hardening (Shugyo 2001, Eq. 5 and 6), by a backward Euler return. Without shear it is its
 * {@link BilinearLaw}.
 *
 * <p>The history is the slip of that law, and the plastic shear strain. The centre of the yield
 * surface is H times the plastic strain, and H / 3 times the plastic shear strain.
 */
public final class MisesSteel implements ShearCoupledLaw {
  final BilinearLaw uniaxial;

  private final double modulus;
  private final double compliance;
  private final double shearModulus;
  private final double strength;

  /** The plastic strain for a unit of slip. */
  private final double plasticShare;

  /** The rates E + H and 3G + H at which flow relaxes each stress, for the plastic modulus H. */
  private final double normalRate;

  private final double shearRate;

  private final double strainPerStress;
  private final double yieldSquare;

  public MisesSteel(Elasticity elasticity, double strength, double slopeRatio) {
    this.strength = strength;
    modulus = elasticity.modulus();
    compliance = 1 / modulus;
    shearModulus = elasticity.shearModulus();
    uniaxial = new BilinearLaw(modulus, slopeRatio, strength);
    plasticShare = 1 - slopeRatio;
    normalRate = modulus / plasticShare;
    shearRate = 3 * shearModulus + normalRate * slopeRatio;
    strainPerStress = 1 / Math.max(modulus, Math.sqrt(3) * shearModulus);
    yieldSquare = Math.pow(strength + ROUNDING / strainPerStress, 2);
  }

  @Override
  public double stiffness() {
    return modulus;
  }

  @Override
  public double strength(boolean positive) {
    return strength;
  }

  @Override
  public Optional<StandardLaw> standard() {
    return Optional.of(new StandardLaw.Bilinear(strength, uniaxial.ratio()));
  }

  @Override
  public int stateSize() {
    return 2;
  }

  /** Returns the trial shear stress, measured from the centre of the yield surface. */
  private double trialShear(double shear, double[] state, int at) {
    return shearModulus * shear - shearRate * (1 / 3.0) * state[at + 1];
  }

  @Override
  public double reserve(double strain, double shear, double[] state, int at) {
    double normal = modulus * (strain - state[at]);
    double tau = trialShear(shear, state, at);
    double effective = tau == 0 ? Math.abs(normal) : Math.sqrt(normal * normal + 3 * tau * tau);
    return (strength - effective) * strainPerStress;
  }

  @Override
  public boolean yields(double strain, double shear, double[] state, int at) {
    double normal = modulus * (strain - state[at]);
    double tau = trialShear(shear, state, at);
    return normal * normal + 3 * tau * tau > yieldSquare;
  }

  @Override
  public void follow(
      double strain, double shear, double[] state, int at, boolean commits, LawResponse out) {
    double tau = trialShear(shear, state, at);
    out.setElasticShear(shear - state[at + 1], shearModulus);
    if (tau == 0) {
      uniaxial.follow(strain, state, at, commits, out);
      out.plastic *= plasticShare;
      return;
    }
    double normal = modulus * (strain - state[at]);
    boolean flows = normal * normal + 3 * tau * tau > strength * strength;
    out.force = modulus * (strain - plasticShare * state[at]);
    out.tangent = modulus;
    if (flows) {
      returnToSurface(normal, tau, out);
    }
    out.complete(strain, compliance, flows);
    if (commits && flows) {
      state[at] = out.plastic / plasticShare;
      state[at + 1] = shear - out.shearStress / shearModulus;
    }
  }

  /** Finds the multiplier m for which normal / (1 + (E + H) m) and its shear twin are on yield. */
  private void returnToSurface(double trialNormal, double trialTau, LawResponse out) {
    double normalSquare = trialNormal * trialNormal;
    double tauSquare = 3 * trialTau * trialTau;
    double square = normalSquare + tauSquare;
    double multiplier =
        (Math.sqrt(square) - strength)
            * square
            / (strength * (normalRate * normalSquare + shearRate * tauSquare));
    double a;
    double b;
    double inverse;
    double correction;
    int iterations = 0;
    do {
      double normalDivisor = 1 + normalRate * multiplier;
      double shearDivisor = 1 + shearRate * multiplier;
      double both = 1 / (normalDivisor * shearDivisor);
      a = shearDivisor * both;
      b = normalDivisor * both;
      double normalPart = normalSquare * a * a;
      double tauPart = tauSquare * b * b;
      inverse = 1 / (normalRate * a * normalPart + shearRate * b * tauPart);
      correction = (normalPart + tauPart - strength * strength) * inverse / 2;
      multiplier += correction;
    } while (Math.abs(normalRate * a * correction) > 1e-6 && ++iterations < 50);
    // The last correction is so small that its first-order effect is exact to 1e-12.
    a *= 1 - normalRate * a * correction;
    b *= 1 - shearRate * b * correction;
    double normalFlow = modulus * a * trialNormal;
    double shearFlow = 3 * shearModulus * b * trialTau;
    out.force -= multiplier * normalFlow;
    out.shearStress -= multiplier * shearFlow;
    out.tangent -= a * (modulus * modulus * multiplier + a * normalFlow * normalFlow * inverse);
    out.shearTangent -=
        b * (3 * shearModulus * shearModulus * multiplier + b * shearFlow * shearFlow * inverse);
    out.coupling = -a * b * normalFlow * shearFlow * inverse;
  }
}
