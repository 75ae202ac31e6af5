package org.hingeworks.campaign.design;

import java.util.List;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.StudyDefinition;
import org.hingeworks.solver.Job;
import org.hingeworks.solver.analyses.dynamics.DerivedAnalyses;

/**
 * What a campaign asks for: each variant of the frame, under each earthquake, on each ladder.
 *
 * @param suite is empty if the analysis is run as it is written
 */
public record ExperimentDesign(
    String analysis,
    Variants variants,
    List<Earthquake> suite,
    IntensityMeasure measure,
    List<Ladder> ladders,
    Source source)
    implements StudyDefinition {
  @Override
  public void check(PreparedModel model, Problems problems) {
    List<PreparedModel.AnalysisCase> chain = chain(model);
    if (!suite.isEmpty() && !DerivedAnalyses.canBeShaken(chain.get(chain.size() - 1))) {
      throw new InputException(
          source,
          "records take the place of the ground motion of a history, and "
              + analysis
              + " is none, or moves single supports. Run another analysis.");
    }
    if ((double) variants.count() * earthquakes() * ladders.stream().mapToInt(Ladder::runs).sum()
        > Variants.MOST) {
      throw new InputException(source, "there are more than a million cases. Split the campaign.");
    }
  }

  /** Returns the analysis, after those that it follows. */
  public List<PreparedModel.AnalysisCase> chain(PreparedModel model) {
    return Job.select(model, List.of(analysis), source);
  }

  /** The analysis's own ground motion counts as one. */
  public int earthquakes() {
    return Math.max(1, suite.size());
  }

  /** Returns whether each earthquake finds levels of its own. */
  public boolean hunts() {
    return ladders.get(0) instanceof HuntAndFill;
  }
}
