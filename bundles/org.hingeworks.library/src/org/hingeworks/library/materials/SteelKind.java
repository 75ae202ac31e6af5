package org.hingeworks.library.materials;

import org.hingeworks.core.kinds.AbstractKind;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.fibres.MisesSteel;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.material.PlainMaterial;

/** Bilinear steel. */
public final class SteelKind extends AbstractKind<Material> {
  static final Parameter<Double> MODULUS = Elasticity.MODULUS.usually(60, 230, "GPa").orElse(205e9);
  static final Parameter<Double> STRENGTH =
      Parameter.quantity("fy", Dimension.STRESS, "Yield stress")
          .positive()
          .usually(50, 2500, "MPa");
  static final Parameter<Double> HARDENING =
      Parameter.quantity(
              "hardening", Dimension.NONE, "The slope after yield, as a share of the first")
          .between(0, 0.9)
          .usually(0, 20, "%")
          .orElse(0.01);

  public SteelKind() {
    super(
        "steel",
        "Bilinear, with kinematic hardening; von Mises under normal and shear stress",
        MODULUS,
        STRENGTH,
        HARDENING,
        Elasticity.POISSON,
        Elasticity.SHEAR,
        Elasticity.EXPANSION,
        Elasticity.STEEL_DENSITY);
  }

  @Override
  public Material create(Arguments arguments) {
    Elasticity elasticity =
        Elasticity.of(
                arguments, arguments.get(MODULUS), Elasticity.POISSON, Elasticity.STEEL_DENSITY)
            .orExpansion(Elasticity.STEEL_EXPANSION);
    return new PlainMaterial(
        elasticity, new MisesSteel(elasticity, arguments.get(STRENGTH), arguments.get(HARDENING)));
  }
}
