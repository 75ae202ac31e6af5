package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** Steel with the Bauschinger effect. */
public final class MenegottoKind extends LawKind {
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
              "cR2", Dimension.NONE, "Excursion, in yield strains, that takes half of cR1 away")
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

  public MenegottoKind() {
    super("menegotto", "Menegotto and Pinto's steel, whose yield rounds off after a reversal");
  }

  @Override
  protected Maker declare(Measure measure, LawParameters parameters) {
    boolean steel = measure == Measure.STRESS;
    Parameter<Double> stiffness =
        steel ? parameters.add(SteelKind.MODULUS) : parameters.addStiffness();
    Parameter<Double> strength =
        parameters.add(steel ? SteelKind.STRENGTH : BilinearKind.strength(measure));
    List.of(SteelKind.HARDENING, R0, CR1, CR2).forEach(parameters::add);
    parameters.add(RELOADING);
    parameters.defaultToSteel();
    return arguments ->
        new MenegottoLaw(
            arguments.get(stiffness),
            arguments.get(strength),
            arguments.get(SteelKind.HARDENING),
            new MenegottoLaw.Rounding(arguments.get(R0), arguments.get(CR1), arguments.get(CR2)),
            arguments.get(RELOADING).equals("rejoins") ? MenegottoLaw.REMEMBERED : 1);
  }
}
