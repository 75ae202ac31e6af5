package org.hingeworks.library.materials;

import java.util.function.ToDoubleFunction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.mechanics.hysteresis.Laws;
import org.hingeworks.mechanics.laws.LawKind;
import org.hingeworks.mechanics.laws.LawParameters;
import org.hingeworks.mechanics.laws.Measure;

/** Bilinear kinematic hardening by its two slopes, the first of which may be rigid. */
public final class BilinearKind extends LawKind {
  public BilinearKind() {
    super(
        "bilinear",
        "Elastic up to its strength, with full loops. As a connection it may be rigid at first");
  }

  static Parameter<Double> strength(Measure measure) {
    return measure.force("strength", "The " + measure.forceWord() + " at yield").positive();
  }

  /** Returns the last slope. In a material, a share that is given in its place draws a warning. */
  static Parameter<Double> hardening(Measure measure) {
    Parameter<Double> slope =
        measure
            .slope(
                "hardening",
                "The slope after yield: "
                    + measure.forceWord()
                    + " per "
                    + measure.deformationWord())
            .notNegative()
            .orElse(0.0);
    return measure == Measure.STRESS ? slope.usually(2, 1e5, "MPa") : slope;
  }

  /**
   * Returns the force for a unit of slip, which is the deformation less that of the first branch.
   */
  static double slipStiffness(Arguments arguments, Parameter<Double> hardening, double compliance) {
    double slope = arguments.get(hardening);
    if (slope * compliance >= 1) {
      throw arguments.refuse(hardening, "the hardening must be below the first stiffness.");
    }
    return slope / (1 - slope * compliance);
  }

  @Override
  protected SeriesMaker declare(Measure measure, LawParameters parameters) {
    ToDoubleFunction<Arguments> compliance = parameters.addCompliance();
    Parameter<Double> strength = parameters.add(strength(measure));
    Parameter<Double> hardening = parameters.add(hardening(measure));
    return (arguments, series) -> {
      double own = compliance.applyAsDouble(arguments);
      double slip = slipStiffness(arguments, hardening, own);
      double stiffness = 1 / (own + series);
      return Laws.bilinear(stiffness, arguments.get(strength), slip / (stiffness + slip));
    };
  }
}
