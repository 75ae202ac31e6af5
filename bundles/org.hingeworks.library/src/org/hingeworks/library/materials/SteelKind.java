package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;

/** Bilinear steel. */
public final class SteelKind implements Kind<Material> {
  static final Parameter<Double> MODULUS = Elasticity.MODULUS.usually(60, 230, "GPa").orElse(205e9);
  static final Parameter<Double> STRENGTH =
      Parameter.quantity("fy", Dimension.STRESS, "Yield stress")
          .positive()
          .usually(50, 2500, "MPa");
  static final Parameter<Double> HARDENING =
      Parameter.quantity("hardening", Dimension.NONE, "Slope after yield, as a share of E")
          .between(0, 0.9)
          .usually(0, 20, "%")
          .orElse(0.01);
  static final Parameter<Double> DENSITY = Elasticity.DENSITY.orElse(7850.0);

  @Override
  public String name() {
    return "steel";
  }

  @Override
  public String help() {
    return "Bilinear, with kinematic hardening; von Mises under normal and shear stress";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        MODULUS,
        STRENGTH,
        HARDENING,
        Elasticity.POISSON,
        Elasticity.SHEAR,
        Elasticity.EXPANSION,
        DENSITY);
  }

  static Elasticity elasticity(Arguments arguments, double modulus) {
    return Elasticity.of(arguments, modulus, Elasticity.POISSON, DENSITY).orExpansion(12e-6);
  }

  @Override
  public Material create(Arguments arguments) {
    return new BilinearSteel(
        elasticity(arguments, arguments.get(MODULUS)),
        arguments.get(STRENGTH),
        arguments.get(HARDENING));
  }
}
