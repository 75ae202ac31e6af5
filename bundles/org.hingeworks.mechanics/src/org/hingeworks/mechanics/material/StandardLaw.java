package org.hingeworks.mechanics.material;

import java.util.List;

/**
 * A law that other programs have too, by its constants in SI. The modulus is the material's own.
 * Concrete's stresses and strains in compression count positive.
 */
public sealed interface StandardLaw {
  /** A law that never yields. */
  record Linear() implements StandardLaw {}

  /** Kinematic hardening, whose slope is a share of the modulus. */
  record Bilinear(double strength, double slopeRatio) implements StandardLaw {}

  /**
   * Menegotto and Pinto's steel.
   *
   * @param rejoins whether the stress returns to the curve that a small reversal has interrupted
   */
  record Menegotto(
      double strength, double slopeRatio, double r0, double cR1, double cR2, boolean rejoins)
      implements StandardLaw {
    /** Makes the law of 1973, in which every reversal starts a curve of its own. */
    public Menegotto(double strength, double slopeRatio, double r0, double cR1, double cR2) {
      this(strength, slopeRatio, r0, cR1, cR2, false);
    }
  }

  /** Straight pieces that cycle by Masing's rule. The last stress holds from there on. */
  record Multilinear(List<Double> strains, List<Double> stresses) implements StandardLaw {}

  /** A parabola, then a straight fall to a stress that holds. */
  record KentPark(
      double strength, double peakStrain, double residual, double residualStrain, double tension)
      implements StandardLaw {}

  /** Popovics's curve, up to a strain at which the concrete counts as crushed. */
  record Popovics(double strength, double peakStrain, double crushingStrain, double tension)
      implements StandardLaw {}

  /** Concrete with two straight branches up to its strength, which holds. */
  record Trilinear(double kneeStrain, double strength, double peakStrain, double tension)
      implements StandardLaw {}
}
