package org.hingeworks.library.materials;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.StandardLaw;
import org.hingeworks.mechanics.material.UniaxialMaterial;

/** A material that never yields. */
public final class ElasticKind implements Kind<Material> {
  @Override
  public String name() {
    return "elastic";
  }

  @Override
  public String help() {
    return "Linear elastic";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        Elasticity.MODULUS,
        Elasticity.POISSON,
        Elasticity.SHEAR,
        Elasticity.EXPANSION,
        Elasticity.DENSITY);
  }

  @Override
  public Material create(Arguments arguments) {
    return new Linear(
        Elasticity.of(
            arguments, arguments.get(Elasticity.MODULUS), Elasticity.POISSON, Elasticity.DENSITY));
  }

  private static final class Linear extends UniaxialMaterial {
    Linear(Elasticity elasticity) {
      super(elasticity);
    }

    @Override
    public Optional<StandardLaw> standard() {
      return Optional.of(new StandardLaw.Linear());
    }

    @Override
    public int stateSize() {
      return 0;
    }

    @Override
    public double reserve(double strain, double shear, double[] state, int at) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    protected void follow(
        double strain, double[] state, int at, boolean commits, FibreResponse out) {
      out.stress = modulus() * strain;
      out.tangent = modulus();
    }
  }
}
