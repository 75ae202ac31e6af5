package org.hingeworks.library.materials;

import java.util.Optional;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.StandardLaw;

/** The concrete of Mander, Priestley and Park (1988). */
public final class ManderConcreteKind extends AbstractKind<Material> {
  private static final Parameter<Double> MODULUS =
      Concrete.modulusParameter("Initial modulus; by default 5000 sqrt(fc) in MPa");

  private static final Parameter<Double> PEAK =
      Concrete.peakParameter(
          "Shortening at which fc is reached; the default rises to 1.05 fc / E if that is more");

  /** Popovics's curve needs a strain at fc above fc / E. This is the least quotient of the two. */
  private static final double LEAST_PEAK = 1.05;

  /** The strain of a tie at its greatest stress. */
  private static final double TIE_STRAIN = 0.09;

  public ManderConcreteKind() {
    super(
        "mander",
        "Mander's concrete: the cover spalls, and a core gains strength from its section's ties",
        Concrete.parameters(Concrete.STRENGTH, MODULUS, PEAK, Concrete.TENSION));
  }

  @Override
  public Material create(Arguments arguments) {
    double strength = arguments.get(Concrete.STRENGTH);
    double modulus = arguments.getOr(MODULUS, 5000e6 * Math.sqrt(strength / 1e6));
    double least = LEAST_PEAK * strength / modulus;
    double peak = arguments.getOr(PEAK, Math.max(arguments.get(PEAK), least));
    if (peak < least) {
      throw arguments.refuse(
          PEAK, "the strain at fc must be at least 1.05 fc / E. Give a larger strain.");
    }
    return new Mander(
            modulus,
            strength,
            peak,
            Concrete.tension(arguments, 0),
            new Failure(2 * peak, 3 * peak, 0))
        .material(arguments);
  }

  /** Between two shortenings, the stress falls straight to a share of its value at the first. */
  private record Failure(double from, double to, double kept) {}

  /** Popovics's curve, f = fc x r / (r - 1 + x^r), up to the failure. */
  private static final class Mander extends Concrete {
    private final Failure failure;
    private final double r;

    Mander(double modulus, double strength, double peakStrain, double tension, Failure failure) {
      super(modulus, strength, peakStrain, tension);
      this.failure = failure;
      r = modulus / (modulus - strength / peakStrain);
    }

    @Override
    void envelope(double shortening, LawResponse out) {
      double x = Math.min(shortening, failure.from()) / peakStrain;
      double power = Math.pow(x, r);
      double divisor = r - 1 + power;
      out.force = strength * x * r / divisor;
      out.tangent = strength / peakStrain * r * (r - 1) * (1 - power) / (divisor * divisor);
      if (shortening > failure.from()) {
        double slope = -out.force * (1 - failure.kept()) / (failure.to() - failure.from());
        out.force += slope * (Math.min(shortening, failure.to()) - failure.from());
        out.tangent = shortening < failure.to() ? slope : 0;
      }
    }

    @Override
    public Optional<StandardLaw> standard() {
      return Optional.of(
          new StandardLaw.Popovics(
              strength, peakStrain, (failure.from() + failure.to()) / 2, tension));
    }

    @Override
    public boolean softens() {
      return true;
    }

    /** The core fails when the ties break, at 0.004 + 1.4 rho fy esu / fcc. */
    @Override
    Optional<Concrete> confined(Confinement ties) {
      double pressure = ties.pressure() / strength;
      double gain = 2.254 * Math.sqrt(1 + 7.94 * pressure) - 2 * pressure - 1.254;
      double peak = peakStrain * (1 + 5 * (gain - 1));
      double breaks =
          Math.max(
              peak,
              0.004 + 1.4 * ties.volumeRatio() * ties.strength() * TIE_STRAIN / (gain * strength));
      return Optional.of(
          new Mander(
              modulus, gain * strength, peak, tension, new Failure(breaks, 2 * breaks, 0.2)));
    }
  }
}
