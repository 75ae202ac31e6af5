package org.hingeworks.solver.output;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.hingeworks.core.text.Words;
import org.hingeworks.solver.strategy.Removals;
import org.hingeworks.solver.strategy.Stepper;
import org.hingeworks.solver.strategy.Tally;

/** Words what the strategy had to do, and what broke. */
public final class Remedies {
  private static final int MOST_NAMED = 6;

  private Remedies() {}

  /** Takes the words for a value of the path's parameter. */
  public static void describe(
      Stepper stepper, DoubleFunction<String> place, List<String> findings, List<String> warnings) {
    Tally tally = stepper.solving().tally();
    StringJoiner done = new StringJoiner(", ");
    Map<Tally.Item, String> nouns =
        new EnumMap<>(
            Map.of(
                Tally.Item.EVENTS,
                "event",
                Tally.Item.CUTS,
                "halved step",
                Tally.Item.DETOURS,
                "arc-length detour",
                Tally.Item.JUMPS,
                "viscous jump",
                Tally.Item.REJECTIONS,
                "repeated time step",
                Tally.Item.BIFURCATIONS,
                "stable-branch detour"));
    nouns.forEach(
        (item, noun) -> {
          if (tally.of(item) > 0) {
            done.add(Words.count(tally.of(item), noun));
          }
        });
    if (done.length() > 0) {
      findings.add("the solver took " + done);
    }
    List<Removals.Fracture> fractures = stepper.removals().fractures();
    if (!fractures.isEmpty()) {
      findings.add(
          "fractured: "
              + fractures.stream()
                  .limit(MOST_NAMED)
                  .map(f -> f.member().name() + " at " + place.apply(f.position()))
                  .collect(Collectors.joining("; "))
              + (fractures.size() > MOST_NAMED
                  ? "; and " + (fractures.size() - MOST_NAMED) + " more"
                  : ""));
    }
    if (!Double.isNaN(stepper.firstJump())) {
      warnings.add(
          "Near "
              + place.apply(stepper.firstJump())
              + " the frame jumps from one equilibrium to another. The states between them are not"
              + " recorded.");
    }
    if (tally.of(Tally.Item.UNCONVERGED) > 0) {
      warnings.add(
          "As the strategy allows, "
              + Words.count(tally.of(Tally.Item.UNCONVERGED), "step")
              + " ended outside the tolerance.");
    }
  }
}
