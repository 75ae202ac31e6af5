package org.hingeworks.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.hingeworks.core.problems.Source;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.results.Column;
import org.hingeworks.results.Outcome;
import org.hingeworks.results.Peak;
import org.hingeworks.results.RunWriter;
import org.hingeworks.results.Table;
import org.hingeworks.solver.output.Cautions;
import org.hingeworks.solver.output.Columns;
import org.hingeworks.solver.output.Recorder;
import org.hingeworks.solver.strategy.LoadingPath;
import org.hingeworks.solver.strategy.Stepper;
import org.hingeworks.solver.strategy.Tangent;
import org.hingeworks.solver.structure.Structure;

/** One analysis while it runs: what it works on, and what it reports. */
public final class AnalysisRun {
  private final FlatModel.AnalysisCase analysis;
  private final Structure structure;
  private final Tangent tangent;
  private final RunWriter writer;
  private final Monitor monitor;
  private final List<String> findings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Outcome.Status status = Outcome.Status.COMPLETED;
  private String message = "";
  private List<Peak> peaks = List.of();
  private Outcome.Effort stepping = Outcome.Effort.NONE;

  /**
   * The points at which a path is recorded, and the analysis's own columns of the curve.
   *
   * @param points gives the path's parameter at each step from 1
   * @param values gives the columns at the committed state, from the path's parameter
   * @param advice what to try if the path cannot be followed
   */
  public record Course(
      int steps,
      IntToDoubleFunction points,
      Columns columns,
      DoubleFunction<double[]> values,
      String advice) {}

  AnalysisRun(
      FlatModel.AnalysisCase analysis,
      Structure structure,
      Tangent tangent,
      RunWriter writer,
      Monitor monitor) {
    this.analysis = analysis;
    this.structure = structure;
    this.tangent = tangent;
    this.writer = writer;
    this.monitor = monitor;
  }

  Outcome execute() {
    long start = System.nanoTime();
    int factorizations = tangent.factorizations();
    ((Analysis) analysis.design()).run(this);
    var effort =
        new Outcome.Effort(
            stepping.steps(),
            stepping.iterations(),
            tangent.factorizations() - factorizations,
            stepping.cuts(),
            stepping.balanceError(),
            (System.nanoTime() - start) * 1e-9);
    return new Outcome(
        analysis.name(),
        analysis.kind(),
        analysis.after(),
        status,
        message,
        effort,
        peaks,
        findings,
        warnings);
  }

  public Structure structure() {
    return structure;
  }

  public Tangent tangent() {
    return tangent;
  }

  /** Returns an empty list of columns in the model's units. */
  public Columns columns() {
    return new Columns(structure.model().units());
  }

  public void table(Table table) {
    writer.table(analysis.name(), table);
  }

  /** Adds a line to the closing summary. */
  public void report(String finding) {
    findings.add(finding);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Marks the analysis as stopped early. */
  public void stop(String reason) {
    stop(analysis.source(), reason);
  }

  private void stop(Source source, String reason) {
    status = Outcome.Status.STOPPED;
    message = source.location() + ": " + analysis.name() + " stopped " + reason;
  }

  /** Returns a stepper for a path. A static one brings the structure to rest. */
  public Stepper stepper(LoadingPath path, Stepper.Settings settings) {
    if (!path.isDynamic()) {
      structure.inertia().stop();
    }
    return new Stepper(structure, tangent, path, settings, monitor::isCancelled);
  }

  /** Follows the stepper's path and records it, as far as it can be followed. */
  public void follow(Stepper stepper, Course course) {
    Recorder recorder =
        new Recorder(structure, analysis.name(), course.columns(), stepper.isDynamic(), writer);
    Column progress = recorder.curve().columns().get(0);
    recorder.record(course.values().apply(stepper.position()), stepper.unbalance());
    boolean reached = true;
    for (int step = 1; reached && step <= course.steps(); step++) {
      double before = stepper.position();
      reached = stepper.advance(course.points().applyAsDouble(step));
      if (reached || stepper.position() != before) {
        double[] row =
            recorder.record(course.values().apply(stepper.position()), stepper.unbalance());
        monitor.step(analysis.name(), (double) step / course.steps(), recorder.curve(), row);
      }
    }
    String where =
        "at " + Recorder.describe(progress, course.values().apply(stepper.position())[0]);
    if (!reached && monitor.isCancelled()) {
      status = Outcome.Status.CANCELLED;
      message = analysis.name() + " was cancelled " + where + ".";
    } else if (!reached) {
      stop(
          stepper.fault().source(),
          where + ": " + stepper.fault().reason() + ". " + course.advice());
    }
    peaks = recorder.finish(findings);
    warnings.addAll(Cautions.of(structure, peaks, recorder.balanceError()));
    int iterations = stepper.equilibrium().iterations();
    stepping =
        new Outcome.Effort(
            recorder.steps(), iterations, 0, stepper.cuts(), recorder.balanceError(), 0);
  }
}
