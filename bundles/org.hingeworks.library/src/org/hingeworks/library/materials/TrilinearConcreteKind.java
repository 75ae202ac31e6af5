package org.hingeworks.library.materials;

import java.util.Optional;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Bounds;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.StandardLaw;

/** The concrete of the FPHM manual, as we read its lost Figure 2. */
public final class TrilinearConcreteKind extends AbstractKind<Material> {
  private static final Parameter<Double> MODULUS =
      Concrete.modulusParameter("Initial modulus; by default 20580 sqrt(fc / 20) in MPa");
  private static final Parameter<Double> KNEE =
      Parameter.quantity("knee", Dimension.NONE, "Share of fc at which the first branch ends")
          .within(new Bounds(0, false, 0.95))
          .orElse(0.4);
  private static final Parameter<Double> PEAK =
      Parameter.quantity(
              "strain",
              Dimension.NONE,
              "Shortening at which fc is reached; by default 0.2 %, or 1.25 fc / E if that is more")
          .within(Concrete.PEAK.allowed())
          .optional();
  private static final Parameter<Double> TENSION =
      Parameter.quantity("fct", Dimension.STRESS, "Tensile strength; by default fc / 10")
          .notNegative()
          .optional();

  public TrilinearConcreteKind() {
    super(
        "concrete",
        "Three straight branches in compression, without softening; cracks in tension",
        Concrete.parameters(Concrete.STRENGTH, MODULUS, KNEE, PEAK, TENSION));
  }

  @Override
  public Material create(Arguments arguments) {
    double strength = arguments.get(Concrete.STRENGTH);
    double modulus = arguments.getOr(MODULUS, 20580e6 * Math.sqrt(strength / 20e6));
    double peak = arguments.getOr(PEAK, Math.max(0.002, 1.25 * strength / modulus));
    if (peak * modulus < strength) {
      throw arguments.refuse(PEAK, "the strain must be at least fc / E. Raise it, or E.");
    }
    return new Trilinear(
            modulus,
            strength,
            peak,
            Concrete.tension(arguments, strength / 10),
            arguments.get(KNEE))
        .material(arguments);
  }

  /** The trilinear concrete, which unloads at the slope E. */
  private static final class Trilinear extends Concrete {
    private final double kneeStrain;
    private final double secondSlope;

    Trilinear(double modulus, double strength, double peakStrain, double tension, double knee) {
      super(modulus, strength, peakStrain, tension);
      kneeStrain = knee * strength / modulus;
      secondSlope = (1 - knee) * strength / (peakStrain - kneeStrain);
    }

    @Override
    void envelope(double shortening, LawResponse out) {
      out.tangent = shortening <= kneeStrain ? modulus : shortening < peakStrain ? secondSlope : 0;
      out.force =
          shortening <= kneeStrain
              ? modulus * shortening
              : strength - out.tangent * (peakStrain - shortening);
    }

    @Override
    public Optional<StandardLaw> standard() {
      return Optional.of(new StandardLaw.Trilinear(kneeStrain, strength, peakStrain, tension));
    }

    @Override
    double straightUpTo() {
      return kneeStrain;
    }

    @Override
    double plasticStrain(double shortening) {
      return shortening;
    }
  }
}
