package org.hingeworks.campaign;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hingeworks.campaign.design.ExperimentDesign;
import org.hingeworks.campaign.store.Case;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problem;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Digest;
import org.hingeworks.results.Outcome;
import org.hingeworks.solver.Job;
import org.hingeworks.solver.Monitor;
import org.hingeworks.solver.Repeats;
import org.hingeworks.solver.analyses.dynamics.DerivedAnalyses;

/** One frame of a campaign, with the work that its cases share: expansion, gravity and modes. */
final class Variant {
  private final PreparedModel model;
  private final ExperimentDesign design;
  private final List<PreparedModel.AnalysisCase> chain;
  private final Monitor monitor;
  private final Repeats.Origin origin;
  private final double period;

  /** Throws the first error of a variant that cannot be analysed. */
  Variant(Plan plan, int index, Monitor monitor) {
    this.monitor = monitor;
    Problems problems = new Problems();
    model = plan.variant(index, problems);
    try (Job job = prepare(problems)) {
      design =
          model.campaigns().stream()
              .filter(each -> each.name().equals(plan.study().name()))
              .map(each -> (ExperimentDesign) each.design())
              .filter(own -> own.suite().size() == plan.design().suite().size())
              .findFirst()
              .orElseThrow(
                  () ->
                      new InputException(
                          plan.study().source(),
                          "A varied parameter changes the campaign itself. Use another there."));
      chain = design.chain(model);
      Repeats repeats = job.repeats(monitor);
      origin = repeats.origin(chain);
      period = repeats.period(origin);
    }
  }

  private Job prepare(Problems problems) {
    return Job.prepare(model, 1, problems)
        .orElseThrow(
            () ->
                problems.list().stream()
                    .filter(Problem::isError)
                    .findFirst()
                    .map(InputException::of)
                    .orElseGet(
                        () ->
                            new InputException(
                                Location.of(model.name()), "The model has no members. Add some.")));
  }

  private double scale(int earthquake, double level) {
    if (design.suite().isEmpty()) {
      return 1;
    }
    double scale = level / design.measure().of(design.suite().get(earthquake), period);
    if (!Double.isFinite(scale)) {
      throw new InputException(
          design.source(), "The frame has no first period for Sa. Give a period, or use by pga.");
    }
    return scale;
  }

  private PreparedModel.AnalysisCase analysis(int earthquake, double scale) {
    PreparedModel.AnalysisCase written = chain.get(chain.size() - 1);
    return design.suite().isEmpty()
        ? written
        : DerivedAnalyses.shaken(
            written, design.suite().get(earthquake).components(), scale, design.source());
  }

  /** Each case has a structure of its own, so that none depends on what was run before it. */
  Case run(int earthquake, double level) {
    if (origin.state().isEmpty()) {
      return Case.without(
          level,
          Outcome.Status.SKIPPED.word(),
          origin
              .obstacle()
              .map(
                  earlier ->
                      earlier.name() + " " + earlier.status().word() + ". " + earlier.message())
              .orElse("The analysis before it has no such step."));
    }
    double scale = scale(earthquake, level);
    PreparedModel.AnalysisCase analysis = analysis(earthquake, scale);
    try (Job job = prepare(new Problems())) {
      Repeats repeats = job.repeats(monitor);
      repeats.check(analysis);
      Digest results = new Digest();
      Outcome outcome = repeats.run(origin, analysis, results);
      Demands demands = new Demands(outcome, results, period);
      DerivedAnalyses.rest(analysis)
          .filter(rest -> outcome.status() == Outcome.Status.COMPLETED)
          .ifPresent(
              rest -> {
                Digest atRest = new Digest();
                demands.addResidual(repeats.goOn(rest, atRest), atRest);
              });
      return demands.toCase(level, scale);
    }
  }

  /** Runs a case with all its results, into a run folder. */
  List<Outcome> open(int earthquake, double level, Path folder, Monitor follower) {
    List<PreparedModel.AnalysisCase> analyses = new ArrayList<>(chain);
    if (origin.state().isPresent()) {
      analyses.set(chain.size() - 1, analysis(earthquake, scale(earthquake, level)));
    }
    try (Job job = prepare(new Problems())) {
      return job.run(analyses, folder, follower);
    }
  }
}
