package org.hingeworks.solver.convergence;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;

/**
 * The unbalance that a step may leave.
 *
 * @param relative the share of the elements' forces
 * @param absolute a force that counts in place of that share
 * @param coarse how many tolerances all steps but the last may leave
 */
public record Tolerance(double relative, Optional<Absolute> absolute, double coarse) {
  public static final Parameter<Double> RELATIVE =
      Parameter.quantity("tolerance", Dimension.NONE, "Unbalance allowed, as a share of the forces")
          .between(1e-10, 1e-2)
          .orElse(1e-5);
  public static final Parameter<Double> COARSE =
      Settings.tolerances("coarse", "All steps but the last may leave this many tolerances");
  private static final Parameter<Double> UNBALANCE =
      Parameter.quantity(
              "unbalance", Dimension.FORCE, "An absolute tolerance, in place of the relative one")
          .positive()
          .optional();
  private static final Parameter<String> NORM =
      Parameter.choice(
              "norm", "How the absolute unbalance is summed", "largest", "euclidean", "sum")
          .orElse("largest");
  private static final Parameter<Double> LEVER =
      Parameter.quantity(
              "lever",
              Dimension.LENGTH,
              "Moments count in the absolute unbalance over this length; by default not at all")
          .positive()
          .optional();

  public static final List<Parameter<?>> PARAMETERS = List.of(UNBALANCE, NORM, LEVER, COARSE);

  /** A tolerance in newtons, with the norm and the lever for moments that it is meant for. */
  public record Absolute(double force, String norm, double lever) {}

  /** Reads all but the relative tolerance, which is a parameter of the analysis itself. */
  public static Tolerance of(Arguments given, double relative) {
    Settings.requireEffect(given, given.has(UNBALANCE), "unbalance", NORM, LEVER);
    Optional<Absolute> absolute =
        given.has(UNBALANCE)
            ? Optional.of(
                new Absolute(
                    given.get(UNBALANCE),
                    given.get(NORM),
                    given.getOr(LEVER, Double.POSITIVE_INFINITY)))
            : Optional.empty();
    return new Tolerance(relative, absolute, given.get(COARSE));
  }
}
