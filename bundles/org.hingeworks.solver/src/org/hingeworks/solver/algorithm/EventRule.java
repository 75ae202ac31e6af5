package org.hingeworks.solver.algorithm;

import java.util.List;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.solver.convergence.Settings;

/**
 * Whether moves stop at events, which are changes of an element's stiffness.
 *
 * @param splitsSteps whether steps go from one event to the next
 * @param margins how far a move passes an event, if moves stop at them at all
 * @param substeps the limit of events in one step
 */
public record EventRule(boolean splitsSteps, Optional<Events.Margins> margins, int substeps) {
  private static final Parameter<String> EVENTS =
      Parameter.choice("events", "Go from one change of stiffness to the next", "off", "on")
          .orElse("off");
  private static final Parameter<Double> OVERSHOOT =
      Parameter.quantity("overshoot", Dimension.FORCE, "How far to pass an event that softens")
          .notNegative()
          .orElse(0.0);
  private static final Parameter<Double> REVERSAL =
      Parameter.quantity("reversal", Dimension.FORCE, "How far to pass an event that stiffens")
          .notNegative()
          .orElse(0.0);
  private static final Parameter<Integer> SUBSTEPS =
      Parameter.count("substeps", "The limit of events in a step; further ones are passed over")
          .positive()
          .orElse(10_000);
  private static final Parameter<Double> STRIDE =
      Parameter.quantity("stride", Dimension.LENGTH, "A translation that counts as an event")
          .positive()
          .optional();
  private static final Parameter<List<Double>> RATIOS =
      Parameter.quantity(
              "ratios",
              Dimension.NONE,
              "Overshoot and reversal as ratios to the force at the event, such as 1.05, 0.9")
          .between(0, 10)
          .optional()
          .list();

  public static final List<Parameter<?>> PARAMETERS =
      List.of(EVENTS, OVERSHOOT, REVERSAL, SUBSTEPS, STRIDE, RATIOS);

  public static EventRule of(Arguments given) {
    boolean splits = given.get(EVENTS).equals("on");
    List<Double> ratios = given.getOr(RATIOS, List.of(1.0, 1.0));
    if (ratios.size() != 2 || ratios.get(0) < 1 || ratios.get(1) > 1) {
      throw given.refuse(RATIOS, "give one ratio of at least 1, then one of at most 1.");
    }
    Settings.requireEffect(given, splits, "events on", OVERSHOOT, REVERSAL, SUBSTEPS, STRIDE);
    var margins =
        new Events.Margins(
            given.get(OVERSHOOT),
            given.get(REVERSAL),
            ratios.get(0) - 1,
            1 - ratios.get(1),
            given.getOr(STRIDE, Double.POSITIVE_INFINITY));
    return new EventRule(
        splits,
        splits || given.has(RATIOS) ? Optional.of(margins) : Optional.empty(),
        given.get(SUBSTEPS));
  }
}
