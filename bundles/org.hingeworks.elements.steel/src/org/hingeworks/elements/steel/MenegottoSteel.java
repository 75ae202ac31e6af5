package org.hingeworks.elements.steel;

import java.util.Optional;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.StandardLaw;
import org.hingeworks.mechanics.material.UniaxialMaterial;

/**
 * Each branch runs from the last reversal towards the corner where its elastic line meets the
 * hardening line: s = b e + (1 - b) e / (1 + e^R)^(1 / R), with e and s as shares of the way there.
 */
final class MenegottoSteel extends UniaxialMaterial {
  // The history: the sense of the branch, its start, the last point, the extreme strains, and R.
  private static final int SENSE = 0;
  private static final int START = 1;
  private static final int LAST = 3;
  private static final int MOST = 5;
  private static final int LEAST = 6;
  private static final int SHARPNESS = 7;

  /**
   * R = R0 (1 - c1 x / (c2 + x)), for an earlier excursion x beyond the corner, in yield strains.
   */
  record Rounding(double initial, double loss, double halfway) {
    double at(double excursion) {
      return initial * (1 - loss * excursion / (halfway + excursion));
    }
  }

  private final double yieldStrain;
  private final double slopeRatio;
  private final Rounding rounding;

  /** The strain up to which the first branch is straight within 1e-10 of the yield stress. */
  private final double straight;

  MenegottoSteel(Elasticity elasticity, double strength, double slopeRatio, Rounding rounding) {
    super(elasticity);
    this.slopeRatio = slopeRatio;
    this.rounding = rounding;
    yieldStrain = strength / elasticity.modulus();
    straight = yieldStrain * Math.pow(1e-10 * rounding.initial(), 1 / (rounding.initial() + 1));
  }

  @Override
  public Optional<StandardLaw> standard() {
    return Optional.of(
        new StandardLaw.Menegotto(
            yieldStrain * modulus(),
            slopeRatio,
            rounding.initial(),
            rounding.loss(),
            rounding.halfway()));
  }

  @Override
  public int stateSize() {
    return SHARPNESS + 1;
  }

  @Override
  public double yieldStrain() {
    return yieldStrain;
  }

  @Override
  public boolean hasYielded(double[] state, int at) {
    return Math.max(state[at + MOST], -state[at + LEAST]) >= yieldStrain;
  }

  @Override
  public double reserve(double strain, double shear, double[] state, int at) {
    return state[at + SENSE] == 0 ? straight - Math.abs(strain) : -1;
  }

  /** Stresses are kept divided by E. */
  @Override
  protected void follow(double strain, double[] state, int at, boolean commits, FibreResponse out) {
    double step = strain - state[at + LAST];
    boolean turns = state[at + SENSE] == 0 || step * state[at + SENSE] < -ROUNDING;
    double sense = turns ? Math.copySign(1, step) : state[at + SENSE];
    int from = at + (turns ? LAST : START);
    double startStrain = state[from];
    double startStress = state[from + 1];
    double reach =
        Math.max(
            1e-9 * yieldStrain,
            yieldStrain - sense * (startStress - slopeRatio * startStrain) / (1 - slopeRatio));
    double extreme = Math.max(yieldStrain, sense > 0 ? state[at + MOST] : -state[at + LEAST]);
    double r =
        turns
            ? rounding.at(Math.abs(extreme - sense * startStrain - reach) / yieldStrain)
            : state[at + SHARPNESS];
    double power = Math.pow(Math.abs(strain - startStrain) / reach, r);
    double curved = (1 - slopeRatio) * Math.pow(1 + power, -1 / r);
    double stress = startStress + (slopeRatio + curved) * (strain - startStrain);
    out.stress = modulus() * stress;
    out.tangent = modulus() * (slopeRatio + curved / (1 + power));
    if (commits) {
      state[at + SENSE] = sense;
      state[at + START] = startStrain;
      state[at + START + 1] = startStress;
      state[at + LAST] = strain;
      state[at + LAST + 1] = stress;
      state[at + MOST] = Math.max(state[at + MOST], strain);
      state[at + LEAST] = Math.min(state[at + LEAST], strain);
      state[at + SHARPNESS] = r;
    }
  }
}
