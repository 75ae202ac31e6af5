package org.hingeworks.solver.recorders;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.hingeworks.core.text.Words;
import org.hingeworks.solver.algorithm.Counters;
import org.hingeworks.solver.stepping.Removals;
import org.hingeworks.solver.stepping.Stepper;

/** Words what the strategy had to do, and what broke. */
public final class Remedies {
  private static final int MAX_NAMED = 6;

  private Remedies() {}

  /**
   * Adds findings and warnings on the remedies, each at the words for its value of the path's
   * parameter.
   */
  public static void describe(
      Stepper stepper, DoubleFunction<String> place, List<String> findings, List<String> warnings) {
    Counters counters = stepper.context().counters();
    StringJoiner done = new StringJoiner(", ");
    Map<Counters.Item, String> nouns =
        new EnumMap<>(
            Map.of(
                Counters.Item.EVENTS,
                "event",
                Counters.Item.CUTS,
                "halved step",
                Counters.Item.DETOURS,
                "arc-length detour",
                Counters.Item.JUMPS,
                "viscous jump",
                Counters.Item.REJECTIONS,
                "repeated time step",
                Counters.Item.BIFURCATIONS,
                "stable-branch detour"));
    nouns.forEach(
        (item, noun) -> {
          if (counters.of(item) > 0) {
            done.add(Words.count(counters.of(item), noun));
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
                  .limit(MAX_NAMED)
                  .map(f -> f.member().name() + " at " + place.apply(f.position()))
                  .collect(Collectors.joining("; "))
              + (fractures.size() > MAX_NAMED
                  ? "; and " + (fractures.size() - MAX_NAMED) + " more"
                  : ""));
    }
    if (!Double.isNaN(stepper.firstJump())) {
      warnings.add(
          "Near "
              + place.apply(stepper.firstJump())
              + " the frame jumps from one equilibrium to another. The states between them are not"
              + " recorded.");
    }
    if (counters.of(Counters.Item.UNCONVERGED) > 0) {
      warnings.add(
          "As the strategy allows, "
              + Words.count(counters.of(Counters.Item.UNCONVERGED), "step")
              + " ended outside the tolerance.");
    }
  }
}
