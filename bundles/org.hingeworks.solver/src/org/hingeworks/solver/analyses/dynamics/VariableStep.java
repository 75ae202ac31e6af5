package org.hingeworks.solver.analyses.dynamics;

import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.solver.integrator.MidstepError;
import org.hingeworks.solver.integrator.StepControl;
import org.hingeworks.solver.structure.Structure;

/** The phrase that lets the step of a history follow its error. */
final class VariableStep {
  private static final Dimension IMPULSE = Dimension.FORCE.times(Dimension.TIME);

  private static final Parameter<Double> ERROR =
      size(
          "error",
          Dimension.FORCE,
          "A step with a larger error of force is repeated; ANSR-III advises 5 % of the peak"
              + " inertia force");
  private static final Parameter<Double> LOWER =
      size(
          "lower",
          Dimension.FORCE,
          "The step grows while the error of force is below this; by default a tenth of error");
  private static final Parameter<Double> UPPER_IMPULSE =
      size(
          "impulse",
          IMPULSE,
          "A step is repeated if the error's integral over it is larger than this");
  private static final Parameter<Double> LOWER_IMPULSE =
      size(
          "lowerImpulse",
          IMPULSE,
          "The step grows while the error's integral is below this; by default a tenth of impulse");
  private static final Parameter<Double> LEVER =
      size("lever", Dimension.LENGTH, "Moments count over this length; by default not at all");
  private static final Parameter<Double> MAXIMUM =
      size("maximum", Dimension.FORCE, "The analysis stops if the shortest step has a larger error")
          .formerly("most", "maximum");
  private static final Parameter<Double> SHRINK =
      Parameter.quantity("shrink", Dimension.NONE, "The factor on a step that is repeated")
          .between(0.01, 0.99)
          .orElse(0.5);
  private static final Parameter<Double> GROW =
      Parameter.quantity(
              "grow", Dimension.NONE, "The factor on a step that grows; by default 1 / shrink")
          .between(1, 100)
          .optional();
  private static final Parameter<Integer> CALM =
      Parameter.count("calm", "Steps in a row with small errors before the step grows")
          .positive()
          .orElse(2);
  private static final Parameter<Double> SHORTEST =
      size("shortest", Dimension.TIME, "The shortest step; by default 1 / 64 of the first step");
  private static final Parameter<Double> LONGEST =
      size("longest", Dimension.TIME, "The longest step; by default the record's step");

  static final Parameter<Arguments> PARAMETER =
      Parameter.phrase(
              "midstep",
              "Lets the step follow the error of equilibrium at its middle",
              List.of(
                  ERROR,
                  LOWER,
                  UPPER_IMPULSE,
                  LOWER_IMPULSE,
                  LEVER,
                  MAXIMUM,
                  SHRINK,
                  GROW,
                  CALM,
                  SHORTEST,
                  LONGEST))
          .optional();

  private final Arguments given;
  private final MidstepError.Band force;
  private final MidstepError.Band impulse;

  VariableStep(Arguments given) {
    this.given = given;
    if (!given.has(ERROR) && !given.has(UPPER_IMPULSE)) {
      throw given.refuse(ERROR, "midstep needs an error or an impulse to keep to. Add one.");
    }
    force = band(LOWER, ERROR);
    impulse = band(LOWER_IMPULSE, UPPER_IMPULSE);
    if (given.getOr(SHORTEST, 0.0) > given.getOr(LONGEST, Double.POSITIVE_INFINITY)) {
      throw given.refuse(SHORTEST, "shortest must not be above longest. Swap the two.");
    }
  }

  private static Parameter<Double> size(String name, Dimension dimension, String help) {
    return Parameter.quantity(name, dimension, help).positive().optional();
  }

  private MidstepError.Band band(Parameter<Double> lower, Parameter<Double> upper) {
    if (given.has(lower) && given.get(lower) >= given.getOr(upper, 0.0)) {
      throw given.refuse(lower, lower.name() + " needs a larger " + upper.name() + ". Give that.");
    }
    double maximum = given.getOr(upper, Double.POSITIVE_INFINITY);
    return new MidstepError.Band(given.getOr(lower, maximum / 10), maximum);
  }

  StepControl control(Structure structure, double first, double recordStep, double duration) {
    var pace =
        new MidstepError.Pace(
            given.get(SHRINK),
            given.getOr(GROW, 1 / given.get(SHRINK)),
            given.get(CALM),
            given.getOr(SHORTEST, first / 64),
            given.getOr(LONGEST, Math.max(first, Math.min(recordStep, duration / 20))));
    var limits =
        new MidstepError.Limits(
            force,
            impulse,
            given.getOr(LEVER, Double.POSITIVE_INFINITY),
            given.getOr(MAXIMUM, Double.POSITIVE_INFINITY),
            pace);
    return new MidstepError(structure, limits, Math.min(first, pace.longest()), duration);
  }
}
