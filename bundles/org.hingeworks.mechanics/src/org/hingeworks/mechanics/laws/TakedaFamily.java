package org.hingeworks.mechanics.laws;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;

/** The hinge of the degrading beam of DRAIN-TABS. */
public final class TakedaFamily extends LawFamily {
  private final Parameter<Double> stiffness;
  private final Parameter<List<Double>> strength;
  private final Parameter<Double> ratio;
  private final Parameter<Double> alpha;
  private final Parameter<Double> beta;

  public TakedaFamily(Measure measure) {
    super(
        "takeda",
        "Bilinear, and reloads towards its earlier peak, like reinforced concrete (DRAIN-TABS"
            + " type 6). The report's rules for small cycles are lost: ours follow the rules"
            + " for large ones");
    stiffness = declareStiffness(measure);
    strength = declareStrength(measure);
    ratio = declareRatio();
    alpha =
        declare(
            Parameter.quantity(
                    "alpha",
                    Dimension.NONE,
                    "The share of the plastic deformation that unloading takes back")
                .between(0, 0.9)
                .orElse(0.0));
    beta =
        declare(
            Parameter.quantity(
                    "beta",
                    Dimension.NONE,
                    "The share of it by which reloading aims short of the peak")
                .between(0, 1)
                .orElse(0.0));
  }

  @Override
  public Law create(Arguments arguments, double usualStiffness) {
    return new TakedaLaw(
        arguments.getOr(stiffness, usualStiffness),
        arguments.get(ratio),
        bothSides(arguments, strength, 0),
        arguments.get(alpha),
        arguments.get(beta));
  }
}
