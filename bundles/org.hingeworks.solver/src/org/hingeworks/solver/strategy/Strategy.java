package org.hingeworks.solver.strategy;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Form;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;

/**
 * How steps are solved: a policy for the stiffness, a test of convergence, a rule for events, and
 * what to do on failure. It declares and reads the parameters that all stepping analyses share.
 */
public final class Strategy {
  /** When the tangent is formed and factored anew. */
  enum Stiffness {
    AUTOMATIC,
    NEWTON,
    MODIFIED,
    CONSTANT,
    BFGS
  }

  /** What follows a step that does not converge. */
  enum Failure {
    ESCALATE,
    CUT,
    STOP,
    CONTINUE
  }

  private static final int ITERATIONS_USUALLY = 30;

  public static final Parameter<Double> TOLERANCE =
      Parameter.quantity("tolerance", Dimension.NONE, "Unbalance allowed, as a share of the forces")
          .between(1e-10, 1e-2)
          .orElse(1e-5);

  private static final Parameter<String> STIFFNESS =
      Parameter.choice(
              "stiffness",
              "Formed when it pays, in each iteration, in each step, once, or in each step with"
                  + " BFGS updates",
              "automatic",
              "newton",
              "modified",
              "constant",
              "bfgs")
          .orElse("automatic");
  private static final Parameter<Integer> EVERY =
      Parameter.count("every", "Also form it after this many iterations").positive().optional();
  private static final Parameter<Integer> KEEP =
      Parameter.count("keep", "Steps for which a modified or bfgs stiffness is kept")
          .positive()
          .orElse(1);
  private static final Parameter<Double> FREEZE =
      multiple("freeze", "Keep it while the unbalance is below this many tolerances, and falls");
  private static final Parameter<String> SEARCH =
      Parameter.choice("search", "A line search in each iteration", "off", "on").orElse("off");
  private static final Parameter<Integer> ITERATIONS =
      Parameter.count("iterations", "The most in a step; with 0 the unbalance goes into the next")
          .between(0, 100_000)
          .orElse(ITERATIONS_USUALLY);
  private static final Parameter<Double> UNBALANCE =
      Parameter.quantity(
              "unbalance", Dimension.FORCE, "An absolute tolerance, in place of the relative one")
          .positive()
          .optional();
  private static final Parameter<String> NORM =
      Parameter.choice("norm", "How that unbalance is summed", "largest", "euclidean", "sum")
          .orElse("largest");
  private static final Parameter<Double> LEVER =
      Parameter.quantity(
              "lever",
              Dimension.LENGTH,
              "Moments count in it over this length; by default not at all")
          .positive()
          .optional();
  private static final Parameter<Double> COARSE =
      multiple("coarse", "All steps but the last may leave this many tolerances");
  private static final Parameter<String> EVENTS =
      Parameter.choice("events", "Go from one change of stiffness to the next", "off", "on")
          .orElse("off");
  private static final Parameter<Double> OVERSHOOT =
      Parameter.quantity("overshoot", Dimension.FORCE, "How far to pass an event that softens")
          .notNegative()
          .orElse(0.0);
  private static final Parameter<Double> REVERSAL =
      Parameter.quantity("reversal", Dimension.FORCE, "How far to pass one that stiffens")
          .notNegative()
          .orElse(0.0);
  private static final Parameter<Integer> SUBSTEPS =
      Parameter.count("substeps", "The most events in a step; further ones are passed over")
          .positive()
          .orElse(10_000);
  private static final Parameter<Double> STRIDE =
      Parameter.quantity("stride", Dimension.LENGTH, "A translation that counts as an event")
          .positive()
          .optional();
  private static final Parameter<Double> ONSET =
      Parameter.quantity(
              "onset",
              Dimension.NONE,
              "Halve a step whose first unbalance is above this many tolerances")
          .between(1, Double.POSITIVE_INFINITY)
          .optional();
  private static final Parameter<List<Double>> RATIOS =
      Parameter.quantity(
              "ratios",
              Dimension.NONE,
              "The same two as ratios to the force there, such as 1.05, 0.9")
          .between(0, 10)
          .optional()
          .list();
  private static final Parameter<Integer> STATE =
      Parameter.count(
              "state", "Commit the state after this many iterations; by default at the step's end")
          .positive()
          .optional();
  private static final Parameter<String> FAILURE =
      Parameter.choice(
              "failure",
              "Try every remedy, only halve the step, stop, or accept the step",
              "escalate",
              "cut",
              "stop",
              "continue")
          .orElse("escalate");
  private static final Parameter<Integer> HALVINGS =
      Parameter.count("halvings", "How often a step may be halved").between(1, 20).orElse(12);
  private static final Parameter<Integer> CUT =
      Parameter.count("cut", "Halvings at a time, and doublings on the way back; ANSR-III takes 2")
          .between(1, 4)
          .orElse(1);
  private static final Parameter<Integer> FORECAST =
      Parameter.count(
              "forecast",
              "From this iteration on, give up once the rate of convergence will not do")
          .positive()
          .optional();
  private static final Parameter<Double> GRACE =
      Parameter.quantity(
              "grace",
              Dimension.NONE,
              "Go on past the limit while under this share of the iterations is left")
          .between(0, 2)
          .orElse(0.5);
  private static final Parameter<Double> WEIGHT =
      Parameter.quantity(
              "weight",
              Dimension.NONE,
              "How much more each iteration counts in that rate than the one before")
          .between(1, 100)
          .orElse(1.0);
  private static final Parameter<Integer> PROCEDURE =
      Parameter.count(
              "procedure", "One of Chi and Powell's, which sets stiffness, freeze and coarse")
          .between(1, 13)
          .optional();

  public static final Parameter<Arguments> PARAMETER =
      Parameter.phrase(
              "strategy",
              "How steps are solved, if not in the automatic way",
              List.of(
                  STIFFNESS,
                  EVERY,
                  KEEP,
                  FREEZE,
                  SEARCH,
                  ITERATIONS,
                  UNBALANCE,
                  NORM,
                  LEVER,
                  COARSE,
                  EVENTS,
                  OVERSHOOT,
                  REVERSAL,
                  SUBSTEPS,
                  STRIDE,
                  RATIOS,
                  STATE,
                  FAILURE,
                  HALVINGS,
                  CUT,
                  ONSET,
                  FORECAST,
                  GRACE,
                  WEIGHT,
                  PROCEDURE))
          .optional();

  private static final double MODERATE = 100;

  final double tolerance;
  final Stiffness stiffness;
  final int every;
  final int keep;
  final double freeze;
  final boolean searches;
  final int iterations;
  final Optional<Convergence.Absolute> absolute;
  final double coarse;
  final boolean stopsAtEvents;
  final Optional<Events.Margins> margins;
  final int substeps;
  final double onset;
  final int stateEvery;
  final Failure failure;
  final int halvings;
  final int cut;
  final Optional<Headway.Forecast> forecast;
  private final int procedure;

  /** Takes the arguments of an analysis, with its own form of {@link #TOLERANCE}. */
  public Strategy(Arguments analysis, Parameter<Double> toleranceParameter) {
    Arguments given = analysis.getOr(PARAMETER, new Arguments(analysis.source()));
    tolerance = analysis.get(toleranceParameter);
    procedure = given.getOr(PROCEDURE, 0);
    stopsAtEvents = given.get(EVENTS).equals("on");
    margins = margins(given, stopsAtEvents);
    Arguments all = procedure > 0 ? withProcedure(given, procedure) : given;
    String policy =
        all.getOr(
            STIFFNESS, margins.isPresent() || all.get(ITERATIONS) == 0 ? "newton" : "automatic");
    stiffness = Stiffness.valueOf(policy.toUpperCase(Locale.ROOT));
    every = all.getOr(EVERY, stiffness == Stiffness.NEWTON ? 1 : 0);
    keep = all.get(KEEP);
    freeze = all.get(FREEZE);
    searches = all.get(SEARCH).equals("on");
    iterations = all.get(ITERATIONS);
    coarse = all.get(COARSE);
    substeps = all.get(SUBSTEPS);
    onset = all.getOr(ONSET, Double.POSITIVE_INFINITY);
    stateEvery = all.getOr(STATE, 0);
    failure = Failure.valueOf(all.get(FAILURE).toUpperCase(Locale.ROOT));
    halvings = all.get(HALVINGS);
    cut = all.get(CUT);
    forecast =
        given.has(FORECAST)
            ? Optional.of(
                new Headway.Forecast(given.get(FORECAST), given.get(GRACE), given.get(WEIGHT)))
            : Optional.empty();
    absolute =
        given.has(UNBALANCE)
            ? Optional.of(
                new Convergence.Absolute(
                    given.get(UNBALANCE),
                    given.get(NORM),
                    given.getOr(LEVER, Double.POSITIVE_INFINITY)))
            : Optional.empty();
    requireEffect(given);
  }

  private void requireEffect(Arguments given) {
    require(given, absolute.isPresent(), "unbalance", NORM, LEVER);
    require(given, stopsAtEvents, "events on", OVERSHOOT, REVERSAL, SUBSTEPS, STRIDE);
    require(given, failure == Failure.CUT, "failure cut", ONSET);
    require(
        given,
        stiffness == Stiffness.MODIFIED || stiffness == Stiffness.BFGS,
        "stiffness modified or bfgs",
        KEEP);
    require(given, every > 0, "stiffness newton, or every", FREEZE);
    require(
        given,
        failure == Failure.ESCALATE || failure == Failure.CUT,
        "failure escalate or cut",
        HALVINGS,
        CUT);
    require(given, forecast.isPresent(), "forecast", GRACE, WEIGHT);
  }

  private static void require(
      Arguments given, boolean holds, String needed, Parameter<?>... parameters) {
    for (Parameter<?> parameter : parameters) {
      if (given.has(parameter) && !holds) {
        throw given.refuse(
            parameter,
            parameter.name() + " acts only with " + needed + ". Add that, or remove this.");
      }
    }
  }

  private static Parameter<Double> multiple(String name, String help) {
    return Parameter.quantity(name, Dimension.NONE, help)
        .between(1, Double.POSITIVE_INFINITY)
        .orElse(1.0);
  }

  private static Optional<Events.Margins> margins(Arguments given, boolean events) {
    List<Double> ratios = given.getOr(RATIOS, List.of(1.0, 1.0));
    if (ratios.size() != 2 || ratios.get(0) < 1 || ratios.get(1) > 1) {
      throw given.refuse(RATIOS, "give one ratio of at least 1, then one of at most 1.");
    }
    return events || given.has(RATIOS)
        ? Optional.of(
            new Events.Margins(
                given.get(OVERSHOOT),
                given.get(REVERSAL),
                ratios.get(0) - 1,
                1 - ratios.get(1),
                given.getOr(STRIDE, Double.POSITIVE_INFINITY)))
        : Optional.empty();
  }

  /**
   * Procedure 4 never iterates. The others come in threes (Newton, constant, mixed): in one step,
   * then iterating in the last step only, in each, and coarsely in each but the last. A mixed one
   * freezes between the fine and the coarse tolerance, or it would be a constant one.
   */
  private static Arguments withProcedure(Arguments given, int number) {
    given.requireNotBoth(PROCEDURE, STIFFNESS);
    int within = number < 4 ? number - 1 : (number - 5) % 3;
    Arguments all = new Arguments(given.source());
    all.inherit(given, ((Form.Phrase) PARAMETER.form()).parts());
    Arguments usual =
        new Arguments(given.source())
            .with(STIFFNESS, within == 1 ? "modified" : "newton")
            .with(FREEZE, within == 2 ? Math.sqrt(MODERATE) : 1.0)
            .with(ITERATIONS, number == 4 ? 0 : 500)
            .with(
                COARSE,
                number > 10 ? MODERATE : number > 4 && number < 8 ? Double.POSITIVE_INFINITY : 1);
    all.inherit(usual, List.of(STIFFNESS, FREEZE, ITERATIONS, COARSE));
    return all;
  }

  /** Returns whether another remedy is better than all the iterations that are allowed. */
  boolean givesUpEarly() {
    return failure == Failure.ESCALATE
        && stiffness == Stiffness.AUTOMATIC
        && iterations <= ITERATIONS_USUALLY;
  }

  public boolean stopsAtEvents() {
    return stopsAtEvents;
  }

  /** Returns whether it is one of the procedures that apply the load in one step. */
  public boolean takesOneStep() {
    return procedure > 0 && procedure < 4;
  }
}
