package org.hingeworks.solver.algorithm;

import java.util.List;
import java.util.Locale;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.solver.convergence.Settings;

/**
 * The method of iteration: when the tangent stiffness is formed, and how corrections are made.
 *
 * @param every the iterations after which the tangent is formed again, or 0
 * @param keep the steps for which a modified or a BFGS stiffness is kept
 * @param freeze the number of tolerances below which a falling unbalance keeps the tangent
 * @param iterations the limit in one step
 */
public record Algorithm(
    Stiffness stiffness, int every, int keep, double freeze, boolean searches, int iterations) {
  /** When the tangent is formed and factored anew. */
  public enum Stiffness {
    AUTOMATIC,
    NEWTON,
    MODIFIED,
    CONSTANT,
    BFGS
  }

  static final int USUAL_ITERATIONS = 30;
  public static final Parameter<String> STIFFNESS =
      Parameter.choice(
              "stiffness",
              "The tangent stiffness is formed when it pays, in each iteration, in each step, once,"
                  + " or in each step with BFGS updates",
              "automatic",
              "newton",
              "modified",
              "constant",
              "bfgs")
          .orElse("automatic");
  public static final Parameter<Double> FREEZE =
      Settings.tolerances(
          "freeze",
          "Keep the tangent stiffness while the unbalance is below this many tolerances, and"
              + " falls");
  public static final Parameter<Integer> ITERATIONS =
      Parameter.count(
              "iterations",
              "The limit of iterations in a step; with 0 the unbalance goes into the next")
          .between(0, 100_000)
          .orElse(USUAL_ITERATIONS);
  private static final Parameter<Integer> EVERY =
      Parameter.count("every", "Form a new tangent stiffness after this many iterations")
          .positive()
          .optional();
  private static final Parameter<Integer> KEEP =
      Parameter.count("keep", "Steps for which a modified or bfgs stiffness is kept")
          .positive()
          .orElse(1);
  private static final Parameter<String> SEARCH =
      Parameter.choice("search", "A line search in each iteration", "off", "on").orElse("off");

  public static final List<Parameter<?>> PARAMETERS =
      List.of(STIFFNESS, EVERY, KEEP, FREEZE, SEARCH, ITERATIONS);

  /** Reads the method. Steps that stop at events, or do not iterate, default to Newton's. */
  public static Algorithm of(Arguments given, EventRule events) {
    String usual =
        events.margins().isPresent() || given.get(ITERATIONS) == 0 ? "newton" : "automatic";
    Stiffness stiffness = Stiffness.valueOf(given.getOr(STIFFNESS, usual).toUpperCase(Locale.ROOT));
    return new Algorithm(
        stiffness,
        given.getOr(EVERY, stiffness == Stiffness.NEWTON ? 1 : 0),
        given.get(KEEP),
        given.get(FREEZE),
        given.get(SEARCH).equals("on"),
        given.get(ITERATIONS));
  }

  /** Refuses the settings that a model has written, and that do not act in this method. */
  public void requireEffect(Arguments written) {
    Settings.requireEffect(
        written,
        stiffness == Stiffness.MODIFIED || stiffness == Stiffness.BFGS,
        "stiffness modified or bfgs",
        KEEP);
    Settings.requireEffect(written, every > 0, "stiffness newton, or every", FREEZE);
  }

  boolean isAutomatic() {
    return stiffness == Stiffness.AUTOMATIC;
  }
}
