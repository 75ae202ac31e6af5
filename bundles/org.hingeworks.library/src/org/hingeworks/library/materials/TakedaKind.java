package org.hingeworks.library.materials;

import java.util.List;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** The hinge of the degrading beam of DRAIN-TABS. */
public final class TakedaKind extends LawKind {

  public TakedaKind() {
    super(
        "takeda",
        "Bilinear, and reloads towards its earlier peak, like reinforced concrete (DRAIN-TABS"
            + " type 6). The report's rules for small cycles are lost: ours follow the rules"
            + " for large ones");
  }

  @Override
  protected Maker declare(Measure measure, LawParameters parameters) {
    Parameter<Double> stiffness = parameters.addStiffness();
    Parameter<List<Double>> strength = parameters.add(YieldingKind.strength(measure));
    Parameter<Double> ratio = parameters.add(YieldingKind.RATIO);
    Parameter<Double> alpha =
        parameters.add(
            Parameter.quantity(
                    "alpha",
                    Dimension.NONE,
                    "The share of the plastic deformation that unloading takes back")
                .between(0, 0.9)
                .orElse(0.0));
    Parameter<Double> beta =
        parameters.add(
            Parameter.quantity(
                    "beta",
                    Dimension.NONE,
                    "The share of the plastic deformation by which reloading aims short of the"
                        + " peak")
                .between(0, 1)
                .orElse(0.0));
    return arguments ->
        new TakedaLaw(
            arguments.get(stiffness),
            arguments.get(ratio),
            LawParameters.bothSides(arguments, strength, 0),
            arguments.get(alpha),
            arguments.get(beta));
  }
}
