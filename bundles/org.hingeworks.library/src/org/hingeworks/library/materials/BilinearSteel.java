package org.hingeworks.library.materials;

import java.util.Optional;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.StandardLaw;

/**
 * Von Mises yield, associated flow and Ziegler's linear hardening (Shugyo 2001, Eq. 5 and 6), by a
 * backward Euler return. The state is the plastic strain and the plastic shear strain; the centre
 * of the yield surface is H times the one and H / 3 times the other.
 */
final class BilinearSteel implements Material {
  private final double modulus;
  private final double shearModulus;
  private final Elasticity elasticity;
  private final double strength;

  /** The plastic modulus H, and the rates E + H and 3G + H at which flow relaxes each stress. */
  private final double hardening;

  private final double normalRate;
  private final double shearRate;
  private final double strainPerStress;
  private final double yieldSquare;
  private final double relaxedShare;

  BilinearSteel(Elasticity elasticity, double strength, double slopeRatio) {
    this.elasticity = elasticity;
    modulus = elasticity.modulus();
    shearModulus = elasticity.shearModulus();
    this.strength = strength;
    hardening = modulus * slopeRatio / (1 - slopeRatio);
    normalRate = modulus + hardening;
    shearRate = 3 * shearModulus + hardening;
    strainPerStress = 1 / Math.max(modulus, Math.sqrt(3) * shearModulus);
    yieldSquare = Math.pow(strength + ROUNDING / strainPerStress, 2);
    relaxedShare = modulus / normalRate;
  }

  @Override
  public double modulus() {
    return modulus;
  }

  @Override
  public double shearModulus() {
    return shearModulus;
  }

  @Override
  public double density() {
    return elasticity.density();
  }

  @Override
  public double expansion() {
    return elasticity.expansion();
  }

  @Override
  public double yieldStrain() {
    return strength / modulus;
  }

  @Override
  public Optional<StandardLaw> standard() {
    return Optional.of(new StandardLaw.Bilinear(strength, hardening / normalRate));
  }

  @Override
  public int stateSize() {
    return 2;
  }

  @Override
  public double reserve(double strain, double shear, double[] state, int at) {
    double normal = modulus * strain - normalRate * state[at];
    double tau = shearModulus * shear - shearRate * (1 / 3.0) * state[at + 1];
    double effective = tau == 0 ? Math.abs(normal) : Math.sqrt(normal * normal + 3 * tau * tau);
    return (strength - effective) * strainPerStress;
  }

  @Override
  public boolean yields(double strain, double shear, double[] state, int at) {
    double normal = modulus * strain - normalRate * state[at];
    double tau = shearModulus * shear - shearRate * (1 / 3.0) * state[at + 1];
    return normal * normal + 3 * tau * tau > yieldSquare;
  }

  @Override
  public void respond(double strain, double shear, double[] state, int at, FibreResponse out) {
    // Trial stresses, measured from the centre of the surface.
    double normal = modulus * strain - normalRate * state[at];
    double tau = shearModulus * shear - shearRate * (1 / 3.0) * state[at + 1];
    out.set(modulus * (strain - state[at]), modulus, shear - state[at + 1], shearModulus);
    if (normal * normal + 3 * tau * tau <= strength * strength) {
      return;
    }
    if (tau == 0) {
      out.stress -= relaxedShare * (normal - Math.copySign(strength, normal));
      out.tangent = hardening * relaxedShare;
    } else {
      returnToSurface(normal, tau, out);
    }
  }

  /** Finds the multiplier m for which normal / (1 + (E + H) m) and its shear twin are on yield. */
  private void returnToSurface(double trialNormal, double trialTau, FibreResponse out) {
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
    out.stress -= multiplier * normalFlow;
    out.shearStress -= multiplier * shearFlow;
    out.tangent -= a * (modulus * modulus * multiplier + a * normalFlow * normalFlow * inverse);
    out.shearTangent -=
        b * (3 * shearModulus * shearModulus * multiplier + b * shearFlow * shearFlow * inverse);
    out.coupling = -a * b * normalFlow * shearFlow * inverse;
  }

  @Override
  public void commit(double strain, double shear, double[] state, int at, FibreResponse out) {
    respond(strain, shear, state, at, out);
    state[at] = strain - out.stress / modulus;
    state[at + 1] = shear - out.shearStress / shearModulus;
  }
}
