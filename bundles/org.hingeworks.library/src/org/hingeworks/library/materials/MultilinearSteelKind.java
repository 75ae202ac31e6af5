package org.hingeworks.library.materials;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.laws.MultilinearLaw;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.StandardLaw;
import org.hingeworks.mechanics.material.UniaxialMaterial;

/** A metal given by points of its stress-strain curve. */
public final class MultilinearSteelKind implements Kind<Material> {
  private static final Parameter<List<Double>> STRAINS =
      Parameter.quantity("strains", Dimension.NONE, "At the corners; the first is the yield strain")
          .positive()
          .usually(0.01, 50, "%")
          .list();
  private static final Parameter<List<Double>> STRESSES =
      Parameter.quantity(
              "stresses", Dimension.STRESS, "At the corners; the last holds from there on")
          .positive()
          .usually(20, 2500, "MPa")
          .list();

  @Override
  public String name() {
    return "multilinear";
  }

  @Override
  public String help() {
    return "A metal with a curve of straight pieces, which cycles by Masing's rule";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        STRAINS,
        STRESSES,
        Elasticity.POISSON,
        Elasticity.SHEAR,
        Elasticity.EXPANSION,
        SteelKind.DENSITY);
  }

  @Override
  public Material create(Arguments arguments) {
    MultilinearLaw law = MultilinearLaw.of(arguments, STRAINS, STRESSES, 0);
    for (int piece = 1; piece < law.corners(); piece++) {
      if (law.slope(piece, 0) >= law.slope(0, 0)) {
        throw arguments.refuse(
            STRESSES, "the first piece gives E, and must be the steepest. Check the values.");
      }
    }
    return new Metal(SteelKind.elasticity(arguments, law.slope(0, 0)), law);
  }

  private static final class Metal extends UniaxialMaterial {
    private final MultilinearLaw law;

    Metal(Elasticity elasticity, MultilinearLaw law) {
      super(elasticity);
      this.law = law;
    }

    @Override
    public Optional<StandardLaw> standard() {
      List<Double> strains =
          IntStream.range(0, law.corners()).mapToObj(i -> law.corner(i, 0)).toList();
      double[] unused = new double[law.corners()];
      return Optional.of(
          new StandardLaw.Multilinear(
              strains,
              strains.stream().map(strain -> law.force(strain, 0, unused, 0, false)).toList()));
    }

    @Override
    public int stateSize() {
      return law.corners();
    }

    @Override
    public double yieldStrain() {
      return law.corner(0, 0);
    }

    @Override
    public double reserve(double strain, double shear, double[] state, int at) {
      return yieldStrain() - Math.abs(strain - state[at]);
    }

    @Override
    protected void follow(
        double strain, double[] state, int at, boolean commits, FibreResponse out) {
      out.tangent = law.slope(law.passed(strain, 0, state, at), 0);
      out.stress = law.force(strain, 0, state, at, commits);
    }
  }
}
