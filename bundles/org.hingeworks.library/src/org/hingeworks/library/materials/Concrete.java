package org.hingeworks.library.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Bounds;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.fibres.Cracking;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.PlainMaterial;

/**
 * Concrete under cycles. In compression it follows an envelope, and unloads and reloads on one
 * straight line down to its plastic strain. Beyond that it is in tension: elastic up to fct, then
 * falling straight to nothing at ten times the cracking strain, and closing along the secant.
 */
abstract class Concrete implements Cracking {
  static final Parameter<Double> STRENGTH =
      Parameter.quantity("fc", Dimension.STRESS, "Compressive strength, as a positive number")
          .positive()
          .usually(10, 150, "MPa");
  static final Parameter<Double> PEAK = peakParameter("Shortening at which fc is reached");
  static final Parameter<Double> TENSION =
      Parameter.quantity("fct", Dimension.STRESS, "Tensile strength")
          .notNegative()
          .usually(0.1, 10, "MPa")
          .orElse(0.0);
  private static final Parameter<Double> POISSON = Elasticity.POISSON.orElse(0.2);
  private static final Parameter<Double> DENSITY = Elasticity.DENSITY.orElse(2400.0);

  private static final double OPEN_CRACK = 10;

  // The history. Shortening counts positive, and the opening counts from the plastic strain.
  private static final int SHORTEST = 0;
  private static final int PLASTIC = 1;
  private static final int SLOPE = 2;
  private static final int OPENING = 3;

  final double modulus;
  final double strength;
  final double peakStrain;
  final double tension;
  private final double crackingStrain;
  private final double compliance;

  Concrete(double modulus, double strength, double peakStrain, double tension) {
    this.modulus = modulus;
    compliance = 1 / modulus;
    this.strength = strength;
    this.peakStrain = peakStrain;
    this.tension = tension;
    crackingStrain = tension / modulus;
  }

  /** Returns a kind's own parameters, and then those of elasticity. */
  static List<Parameter<?>> parameters(Parameter<?>... own) {
    List<Parameter<?>> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(POISSON, Elasticity.SHEAR, Elasticity.EXPANSION, DENSITY));
    return all;
  }

  /** Returns the material of this law, with the elastic constants that the arguments give. */
  final Material material(Arguments arguments) {
    return new PlainMaterial(Elasticity.of(arguments, modulus, POISSON, DENSITY), this);
  }

  static Parameter<Double> peakParameter(String help) {
    return Parameter.quantity("strain", Dimension.NONE, help)
        .within(new Bounds(0, false, 0.05))
        .usually(0.1, 1, "%")
        .orElse(0.002);
  }

  static Parameter<Double> modulusParameter(String help) {
    return Parameter.quantity("E", Dimension.STRESS, help)
        .positive()
        .usually(5, 70, "GPa")
        .optional();
  }

  /** Returns the tensile strength that the arguments give, or else the usual one. */
  static double tension(Arguments arguments, double usual) {
    if (arguments.get(TENSION) > 0.3 * arguments.get(STRENGTH)) {
      throw arguments.refuse(TENSION, "fct is over 30 % of fc. Check the two values.");
    }
    return arguments.getOr(TENSION, usual);
  }

  /** Sets the size of the stress, and its slope, at a shortening never reached before. */
  abstract void envelope(double shortening, LawResponse out);

  /** Returns the shortening up to which the envelope has the slope E. */
  double straightUpTo() {
    return 0;
  }

  /**
   * Returns the plastic strain after a shortening, by the rule of Karsan and Jirsa (1969, cited
   * from memory).
   */
  double plasticStrain(double shortening) {
    double n = shortening / peakStrain;
    return peakStrain * (n < 2 ? (0.145 * n + 0.13) * n : 0.707 * (n - 2) + 0.834);
  }

  /** Returns this concrete inside ties, if its law says what they do. */
  Optional<Concrete> confined(Confinement ties) {
    return Optional.empty();
  }

  @Override
  public final int stateSize() {
    return OPENING + 1;
  }

  @Override
  public final double strength(boolean inTension) {
    return inTension ? 0 : strength;
  }

  @Override
  public final double stiffness() {
    return modulus;
  }

  @Override
  public final double yieldDeformation() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public final double reserve(double strain, double[] state, int at) {
    return state[at + SHORTEST] + state[at + OPENING] > 0
        ? -1
        : Math.min(crackingStrain - strain, straightUpTo() + strain);
  }

  @Override
  public final Line line(double[] state, int at) {
    if (state[at + SHORTEST] + state[at + OPENING] == 0) {
      return new Line(0, modulus, -straightUpTo(), true);
    }
    boolean pulls = state[at + OPENING] < OPEN_CRACK * crackingStrain;
    return new Line(-state[at + PLASTIC], state[at + SLOPE], -state[at + SHORTEST], pulls);
  }

  @Override
  public final void follow(
      double strain, double[] state, int at, boolean commits, LawResponse out) {
    double opening = strain + state[at + PLASTIC];
    if (-strain >= state[at + SHORTEST]) {
      envelope(-strain, out);
      if (commits && strain < 0) {
        // Unloading is never steeper than E.
        double recovered = Math.max(-strain - plasticStrain(-strain), out.force / modulus);
        state[at + SHORTEST] = -strain;
        state[at + PLASTIC] = -strain - recovered;
        state[at + SLOPE] = out.force / recovered;
      }
      out.force = -out.force;
    } else if (opening <= 0) {
      out.tangent = state[at + SLOPE];
      out.force = out.tangent * opening;
    } else {
      pull(opening, state[at + OPENING], out);
      if (commits) {
        state[at + OPENING] = Math.max(opening, state[at + OPENING]);
      }
    }
    out.complete(strain, compliance, -strain > peakStrain);
  }

  private void pull(double opening, double before, LawResponse out) {
    double widest = opening > before ? opening : before;
    out.force = 0;
    out.tangent = 0;
    if (widest < OPEN_CRACK * crackingStrain) {
      double falling = modulus / (OPEN_CRACK - 1);
      double secant = Math.min(modulus, falling * (OPEN_CRACK * crackingStrain / widest - 1));
      out.force = secant * opening;
      out.tangent = opening >= before && opening > crackingStrain ? -falling : secant;
    }
  }
}
