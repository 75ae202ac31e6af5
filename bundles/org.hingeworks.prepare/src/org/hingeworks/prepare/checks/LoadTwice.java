package org.hingeworks.prepare.checks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.PreparedModel.AnalysisCase;
import org.hingeworks.prepare.PreparedModel.LoadCase;

/**
 * A weight that acts in full already, and that an analysis applies in full again.
 *
 * <p>A stated factor, and a loop of like stages, show that the sum is meant. So does a pushover
 * that raises a weight alone, to find what the frame can carry.
 */
final class LoadTwice {
  /** A load acts in full from this factor on. Combinations take 0.9 of the dead load. */
  private static final double FULL = 0.899;

  private LoadTwice() {}

  static void check(PreparedModel model, AppliedLoads applied, Problems problems) {
    Map<String, Location> places = new HashMap<>();
    for (AnalysisCase analysis : model.analyses()) {
      Map<Integer, AppliedLoads.Acting> acting = applied.before(analysis);
      acting.values().removeIf(own -> analysis.source().location().equals(places.get(own.by())));
      places.put(analysis.name(), analysis.source().location());
      if (!analysis.arguments().has(AppliedLoads.FACTOR)) {
        find(model, analysis, applied, acting)
            .ifPresent(
                text ->
                    problems.warning(
                        ProblemCode.LOAD_TWICE,
                        analysis.arguments().source(AppliedLoads.APPLY),
                        text));
      }
    }
  }

  private static Optional<String> find(
      PreparedModel model,
      AnalysisCase analysis,
      AppliedLoads applied,
      Map<Integer, AppliedLoads.Acting> acting) {
    List<LoadCase> loads = applied.appliedBy(analysis);
    boolean isStatic = analysis.kind().equals("static");
    boolean pushesSideways =
        loads.stream().anyMatch(load -> isSideways(applied.resultant(load.index())));
    for (LoadCase load : loads) {
      for (Map.Entry<Integer, Double> share : applied.shares(load).entrySet()) {
        int index = share.getKey();
        AppliedLoads.Acting earlier = acting.getOrDefault(index, new AppliedLoads.Acting(0, ""));
        Vector3 force = applied.resultant(index);
        boolean counts = isWeight(force) && (isStatic || pushesSideways && !isSideways(force));
        if (counts && earlier.factor() >= FULL && share.getValue() >= FULL) {
          return Optional.of(message(analysis, model.loads().get(index), load, earlier));
        }
        AppliedLoads.add(acting, index, share.getValue(), analysis);
      }
    }
    return Optional.empty();
  }

  private static boolean isSideways(Vector3 force) {
    return force.across(Vector3.Z).length() > 1e-6 * force.length();
  }

  /** A weight may come with small notional forces across it. */
  private static boolean isWeight(Vector3 force) {
    return force.z() < -0.98 * force.length();
  }

  private static String message(
      AnalysisCase analysis, LoadCase twice, LoadCase applied, AppliedLoads.Acting earlier) {
    return "Analysis %s: load %s acts already, from %s, and is applied again%s."
            .formatted(
                analysis.name(),
                twice.name(),
                earlier.by(),
                twice.index() == applied.index() ? "" : " within " + applied.name())
        + " Loads add up, so apply only what is new"
        + (analysis.kind().equals("static") ? ", or state 'factor 1' if the sum is meant." : ".");
  }
}
