package org.hingeworks.library.materials;

import java.util.Optional;
import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.LawResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.StandardLaw;

/** Kent and Park's concrete, with the confinement of Scott, Park and Priestley (1982). */
public final class KentParkConcreteKind extends AbstractKind<Material> {
  private static final Parameter<Double> STRENGTH = Concrete.STRENGTH.between(8e6, 300e6);
  private static final Parameter<Double> RESIDUAL =
      Parameter.quantity(
              "residual",
              Dimension.NONE,
              "Share of the strength that is kept; 100 % for no softening")
          .between(0, 1)
          .orElse(0.2);

  public KentParkConcreteKind() {
    super(
        "kentpark",
        "Kent-Scott-Park concrete: a parabola, then a straight fall that ties make gentler",
        Concrete.parameters(STRENGTH, Concrete.PEAK, RESIDUAL, Concrete.TENSION));
  }

  @Override
  public Material create(Arguments arguments) {
    double strength = arguments.get(STRENGTH);
    double peak = arguments.get(Concrete.PEAK);
    double megapascals = strength / 1e6;
    return new KentPark(
            2 * strength / peak,
            strength,
            peak,
            Concrete.tension(arguments, 0),
            arguments.get(RESIDUAL),
            (3 + 0.29 * megapascals) / (145 * megapascals - 1000) - 0.002)
        .material(arguments);
  }

  private static final class KentPark extends Concrete {
    private final double residual;

    /** The further shortening after the peak that halves the stress: 0.5 / Z. */
    private final double halving;

    KentPark(
        double modulus,
        double strength,
        double peakStrain,
        double tension,
        double residual,
        double halving) {
      super(modulus, strength, peakStrain, tension);
      this.residual = residual;
      this.halving = halving;
    }

    @Override
    void envelope(double shortening, LawResponse out) {
      double n = shortening / peakStrain;
      double share = n < 1 ? n * (2 - n) : 1 - (shortening - peakStrain) / (2 * halving);
      boolean spent = n >= 1 && share <= residual;
      out.force = strength * (spent ? residual : share);
      out.tangent = n < 1 ? modulus * (1 - n) : spent ? 0 : -strength / (2 * halving);
    }

    @Override
    public Optional<StandardLaw> standard() {
      return Optional.of(
          new StandardLaw.KentPark(
              strength,
              peakStrain,
              residual * strength,
              peakStrain + 2 * halving * (softens() ? 1 - residual : 1),
              tension));
    }

    @Override
    public boolean softens() {
      return residual < 1;
    }

    /** K = 1 + rho fy / fc raises the strength and its strain. */
    @Override
    Optional<Concrete> confined(Confinement ties) {
      double k = 1 + ties.volumeRatio() * ties.strength() / strength;
      double gain =
          0.75 * ties.volumeRatio() * Math.sqrt(ties.coreWidth() / ties.spacing())
              - 0.002 * (k - 1);
      return Optional.of(
          new KentPark(
              modulus,
              k * strength,
              k * peakStrain,
              tension,
              residual,
              halving + Math.max(0, gain)));
    }
  }
}
