package org.hingeworks.mechanics.material;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;

/** The initial moduli, density and thermal expansion of a material, with their parameters. */
public record Elasticity(double modulus, double shearModulus, double density, double expansion) {
  public static final Parameter<Double> EXPANSION =
      Parameter.quantity(
              "expansion",
              Dimension.TEMPERATURE.power(-1),
              "Thermal strain for a degree; 12e-6 /degC in steel unless given")
          .positive()
          .usually(1e-7, 1e-3, "1/degC")
          .optional();
  public static final Parameter<Double> MODULUS =
      Parameter.quantity("E", Dimension.STRESS, "Young's modulus")
          .positive()
          .usually(0.5, 1e5, "GPa");
  public static final Parameter<Double> POISSON =
      Parameter.quantity("poisson", Dimension.NONE, "Poisson's ratio").between(0, 0.5).orElse(0.3);
  public static final Parameter<Double> SHEAR =
      Parameter.quantity("G", Dimension.STRESS, "Shear modulus, in place of poisson")
          .positive()
          .usually(0.02, 1e5, "GPa")
          .optional();
  public static final Parameter<Double> DENSITY =
      Parameter.quantity("density", Dimension.DENSITY, "Mass per volume, for self weight")
          .notNegative()
          .usually(100, 25000, "kg/m3")
          .orElse(0.0);

  /** The density of a kind of steel. */
  public static final Parameter<Double> STEEL_DENSITY = DENSITY.orElse(7850.0);

  /** The thermal strain of steel for a kelvin. */
  public static final double STEEL_EXPANSION = 12e-6;

  /** Reads the shear modulus and the density, by a kind's own versions of two parameters. */
  public static Elasticity of(
      Arguments arguments, double modulus, Parameter<Double> poisson, Parameter<Double> density) {
    arguments.requireNotBoth(poisson, SHEAR);
    return new Elasticity(
        modulus,
        arguments.getOr(SHEAR, modulus / (2 + 2 * arguments.get(poisson))),
        arguments.get(density),
        arguments.getOr(EXPANSION, 0.0));
  }

  /** Returns these values, with an expansion if they have none. */
  public Elasticity orExpansion(double usual) {
    return new Elasticity(modulus, shearModulus, density, expansion > 0 ? expansion : usual);
  }
}
