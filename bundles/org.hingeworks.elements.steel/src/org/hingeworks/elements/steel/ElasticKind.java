package org.hingeworks.elements.steel;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;

/** A material that never yields. */
public final class ElasticKind implements Kind<Material> {
  static final Parameter<Double> MODULUS =
      Parameter.quantity("E", Dimension.STRESS, "Young's modulus")
          .positive()
          .usually(0.5, 1e5, "GPa");
  static final Parameter<Double> POISSON =
      Parameter.quantity("poisson", Dimension.NONE, "Poisson's ratio").between(0, 0.5).orElse(0.3);
  static final Parameter<Double> SHEAR =
      Parameter.quantity("G", Dimension.STRESS, "Shear modulus, in place of poisson")
          .positive()
          .usually(0.02, 1e5, "GPa")
          .optional();
  static final Parameter<Double> DENSITY =
      Parameter.quantity("density", Dimension.DENSITY, "Mass per volume, for self weight")
          .notNegative()
          .usually(100, 25000, "kg/m3")
          .orElse(0.0);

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
    return List.of(MODULUS, POISSON, SHEAR, DENSITY);
  }

  @Override
  public Material create(Arguments arguments) {
    double modulus = arguments.get(MODULUS);
    return new Linear(modulus, shearModulus(arguments, modulus), arguments.get(DENSITY));
  }

  static double shearModulus(Arguments arguments, double modulus) {
    arguments.requireNotBoth(POISSON, SHEAR);
    return arguments.getOr(SHEAR, modulus / (2 + 2 * arguments.get(POISSON)));
  }

  private record Linear(double modulus, double shearModulus, double density) implements Material {
    @Override
    public int stateSize() {
      return 0;
    }

    @Override
    public double reserve(double strain, double shear, double[] state, int at) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public void respond(double strain, double shear, double[] state, int at, FibreResponse out) {
      out.set(modulus * strain, modulus, shear, shearModulus);
    }

    @Override
    public void commit(double strain, double shear, double[] state, int at, FibreResponse out) {
      respond(strain, shear, state, at, out);
    }
  }
}
