package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Kind;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.material.Elasticity;
import org.hingeworks.mechanics.material.Material;

/** Steel with the Bauschinger effect. */
public final class MenegottoSteelKind implements Kind<Material> {
  private static final Parameter<Double> R0 =
      Parameter.quantity("R0", Dimension.NONE, "Sharpness of the first yield")
          .between(2, 50)
          .orElse(20.0);
  private static final Parameter<Double> CR1 =
      Parameter.quantity("cR1", Dimension.NONE, "Share of R0 that large excursions take away")
          .between(0, 0.99)
          .orElse(0.925);
  private static final Parameter<Double> CR2 =
      Parameter.quantity(
              "cR2", Dimension.NONE, "Excursion, in yield strains, that takes half of it")
          .positive()
          .orElse(0.15);
  private static final Parameter<String> RELOADING =
      Parameter.choice(
              "reloading",
              "After a small reversal the stress rejoins the curve that it left, or overshoots"
                  + " it as in OpenSees' Steel02",
              "rejoins",
              "overshoots")
          .orElse("rejoins");

  @Override
  public String name() {
    return "menegotto";
  }

  @Override
  public String help() {
    return "Menegotto and Pinto's steel, whose yield rounds off after a reversal";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(
        SteelKind.MODULUS,
        SteelKind.STRENGTH,
        SteelKind.HARDENING,
        R0,
        CR1,
        CR2,
        RELOADING,
        Elasticity.POISSON,
        Elasticity.SHEAR,
        Elasticity.EXPANSION,
        SteelKind.DENSITY);
  }

  @Override
  public Material create(Arguments arguments) {
    return new MenegottoSteel(
        SteelKind.elasticity(arguments, arguments.get(SteelKind.MODULUS)),
        arguments.get(SteelKind.STRENGTH),
        arguments.get(SteelKind.HARDENING),
        new MenegottoSteel.Rounding(arguments.get(R0), arguments.get(CR1), arguments.get(CR2)),
        arguments.get(RELOADING).equals("rejoins") ? MenegottoSteel.REMEMBERED : 1);
  }
}
