package org.hingeworks.library.materials;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Bounds;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.fibres.Cracking;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.UniaxialMaterial;

/**
 * Concrete under cycles. In compression it follows an envelope, and unloads and reloads on one
 * straight line down to its plastic strain. Beyond that it is in tension: elastic up to fct, then
 * falling straight to nothing at ten times the cracking strain, and closing along the secant.
 */
public abstract class Concrete extends UniaxialMaterial implements Cracking {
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

  final double strength;
  final double peakStrain;
  final double tension;
  private final double crackingStrain;

  Concrete(Elasticity elasticity, double strength, double peakStrain, double tension) {
    super(elasticity);
    this.strength = strength;
    this.peakStrain = peakStrain;
    this.tension = tension;
    crackingStrain = tension / elasticity.modulus();
  }

  /** Returns a kind's own parameters, and then those of elasticity. */
  static List<Parameter<?>> parameters(Parameter<?>... own) {
    List<Parameter<?>> all = new ArrayList<>(List.of(own));
    all.addAll(List.of(POISSON, Elasticity.SHEAR, Elasticity.EXPANSION, DENSITY));
    return all;
  }

  static Elasticity elasticity(Arguments arguments, double modulus) {
    return Elasticity.of(arguments, modulus, POISSON, DENSITY);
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
  abstract void envelope(double shortening, FibreResponse out);

  /** Returns the shortening up to which the envelope has the slope E. */
  double straightUpTo() {
    return 0;
  }

  /** Returns the plastic strain after a shortening, by Karsan and Jirsa's rule. */
  double plasticStrain(double shortening) {
    double n = shortening / peakStrain;
    return peakStrain * (n < 2 ? (0.145 * n + 0.13) * n : 0.707 * (n - 2) + 0.834);
  }

  /** Returns this concrete inside ties, if its law says what they do. */
  public Optional<Concrete> confined(Confinement ties) {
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
  public final boolean hasYielded(double[] state, int at) {
    return state[at + SHORTEST] > peakStrain;
  }

  @Override
  public final double reserve(double strain, double shear, double[] state, int at) {
    return state[at + SHORTEST] + state[at + OPENING] > 0
        ? -1
        : Math.min(crackingStrain - strain, straightUpTo() + strain);
  }

  /** Stated here, so that the compiler sees which reserve is meant. */
  @Override
  public final boolean yields(double strain, double shear, double[] state, int at) {
    return state[at + SHORTEST] + state[at + OPENING] > 0
        || reserve(strain, shear, state, at) < -ROUNDING;
  }

  @Override
  public final Line line(double[] state, int at) {
    if (state[at + SHORTEST] + state[at + OPENING] == 0) {
      return new Line(0, modulus(), -straightUpTo(), true);
    }
    boolean pulls = state[at + OPENING] < OPEN_CRACK * crackingStrain;
    return new Line(-state[at + PLASTIC], state[at + SLOPE], -state[at + SHORTEST], pulls);
  }

  @Override
  protected final void follow(
      double strain, double[] state, int at, boolean commits, FibreResponse out) {
    double opening = strain + state[at + PLASTIC];
    if (-strain >= state[at + SHORTEST]) {
      envelope(-strain, out);
      if (commits && strain < 0) {
        // Unloading is never steeper than E.
        double recovered = Math.max(-strain - plasticStrain(-strain), out.stress / modulus());
        state[at + SHORTEST] = -strain;
        state[at + PLASTIC] = -strain - recovered;
        state[at + SLOPE] = out.stress / recovered;
      }
      out.stress = -out.stress;
    } else if (opening <= 0) {
      out.tangent = state[at + SLOPE];
      out.stress = out.tangent * opening;
    } else {
      pull(opening, state[at + OPENING], out);
      if (commits) {
        state[at + OPENING] = Math.max(opening, state[at + OPENING]);
      }
    }
  }

  private void pull(double opening, double before, FibreResponse out) {
    double widest = opening > before ? opening : before;
    if (widest < OPEN_CRACK * crackingStrain) {
      double falling = modulus() / (OPEN_CRACK - 1);
      double secant = Math.min(modulus(), falling * (OPEN_CRACK * crackingStrain / widest - 1));
      out.stress = secant * opening;
      out.tangent = opening >= before && opening > crackingStrain ? -falling : secant;
    }
  }
}
