package org.hingeworks.mechanics.laws;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.mechanics.hysteresis.Law;

/** A sort of law with its parameters, declared once for forces, moments and stresses. */
public abstract class LawFamily {
  private final String name;
  private final String help;
  private final List<Parameter<?>> parameters = new ArrayList<>();

  protected LawFamily(String name, String help) {
    this.name = name;
    this.help = help;
  }

  public final String name() {
    return name;
  }

  public final String help() {
    return help;
  }

  public final List<Parameter<?>> parameters() {
    return List.copyOf(parameters);
  }

  /** Adds a parameter, and returns it. */
  final <T> Parameter<T> declare(Parameter<T> parameter) {
    parameters.add(parameter);
    return parameter;
  }

  /** Declares one first slope, which a connection may leave to its member. */
  final Parameter<Double> declareStiffness(Measure measure) {
    return declare(
        measure == Measure.MOMENT
            ? measure
                .stiffness(
                    "The first slope. Without it the hinge is rigid at first, and the law is"
                        + " that of its member's end in double curvature, with 6 E I / L")
                .positive()
                .optional()
            : measure.stiffness("The first slope").positive());
  }

  final Parameter<List<Double>> declareStrength(Measure measure) {
    return declare(
        measure
            .force(
                "strength",
                "Where it yields: one size for both senses, or the positive and the negative")
            .positive()
            .list());
  }

  final Parameter<Double> declareRatio() {
    return declare(
        Parameter.quantity(
                "ratio", Dimension.NONE, "The slope after yield, as a share of the first")
            .between(0, 0.999)
            .orElse(0.0));
  }

  /** Returns a value for the positive side, and one for the negative side. */
  public static double[] bothSides(
      Arguments arguments, Parameter<List<Double>> parameter, double otherwise) {
    List<Double> given = arguments.getOr(parameter, List.of(otherwise));
    if (given.size() > 2) {
      throw arguments.refuse(
          parameter, parameter.name() + " takes one value for both senses, or one for each.");
    }
    return new double[] {given.get(0), given.get(given.size() - 1)};
  }

  /** Returns whether the arguments leave the first slope to the member. */
  public final boolean isRigid(Arguments arguments) {
    return parameters.stream().anyMatch(p -> p.name().equals("stiffness") && !arguments.has(p));
  }

  /** Takes the first slope to use if the arguments give none. */
  public abstract Law create(Arguments arguments, double usualStiffness);

  /** Returns the force at which a law without softening yields, or NaN for any other law. */
  public double ductileStrength(Arguments arguments, boolean positive) {
    return Double.NaN;
  }
}
