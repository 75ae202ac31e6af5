package org.hingeworks.solver.analyses.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.Source;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.solver.analyses.GroundComponent;
import org.hingeworks.solver.analyses.ScaledRecord;
import org.hingeworks.solver.analyses.statics.RestKind;

/** Analyses that a campaign makes of the model's own. */
public final class DerivedAnalyses {
  private DerivedAnalyses() {}

  /** Returns a history with other ground motions, which are given by their axes. */
  public static PreparedModel.AnalysisCase shaken(
      PreparedModel.AnalysisCase history,
      Map<String, GroundMotion> motions,
      double scale,
      Source source) {
    List<Arguments> ground = new ArrayList<>();
    motions.forEach(
        (axis, motion) ->
            ground.add(
                new Arguments(source)
                    .with(GroundComponent.DIRECTION, axis)
                    .with(ScaledRecord.RECORD, motion)
                    .with(ScaledRecord.SCALE, scale)));
    HistoryKind kind = new HistoryKind();
    Arguments arguments = new Arguments(history.source()).with(HistoryKind.GROUND, ground);
    arguments.inherit(history.arguments(), kind.parameters());
    return new PreparedModel.AnalysisCase(
        history.name(),
        history.kind(),
        history.after(),
        history.afterStep(),
        kind.create(arguments),
        arguments,
        history.source());
  }

  /** Returns whether an analysis is a history of which only the whole ground moves, if any does. */
  public static boolean canBeShaken(PreparedModel.AnalysisCase analysis) {
    return analysis.design() instanceof History
        && analysis.arguments().get(HistoryKind.GROUND).stream()
            .map(GroundComponent::of)
            .allMatch(component -> component.supports().isEmpty());
  }

  /**
   * Returns the analysis that brings the frame to rest after a history, or nothing after any other.
   */
  public static Optional<PreparedModel.AnalysisCase> rest(PreparedModel.AnalysisCase earlier) {
    Arguments arguments = new Arguments(earlier.source());
    return earlier.design() instanceof History
        ? Optional.of(
            new PreparedModel.AnalysisCase(
                "Rest",
                "rest",
                Optional.of(earlier.name()),
                PreparedModel.AnalysisCase.AT_END,
                new RestKind().create(arguments),
                arguments,
                earlier.source()))
        : Optional.empty();
  }
}
