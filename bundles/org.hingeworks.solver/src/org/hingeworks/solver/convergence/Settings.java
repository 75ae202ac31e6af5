package org.hingeworks.solver.convergence;

import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;

/** What the parts of a strategy share in reading their parameters. */
public final class Settings {
  private Settings() {}

  /** Returns a parameter that is a number of tolerances, at least 1 and by default 1. */
  public static Parameter<Double> tolerances(String name, String help) {
    return Parameter.quantity(name, Dimension.NONE, help)
        .between(1, Double.POSITIVE_INFINITY)
        .orElse(1.0);
  }

  /** Refuses any of the parameters that is given although it would not act. */
  public static void requireEffect(
      Arguments given, boolean acts, String needed, Parameter<?>... parameters) {
    for (Parameter<?> parameter : parameters) {
      if (given.has(parameter) && !acts) {
        throw given.refuse(
            parameter,
            parameter.name() + " acts only with " + needed + ". Add that, or remove this.");
      }
    }
  }
}
