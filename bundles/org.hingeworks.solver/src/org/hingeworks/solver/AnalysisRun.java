package org.hingeworks.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Columns;
import org.hingeworks.results.Outcome;
import org.hingeworks.results.Peak;
import org.hingeworks.results.Sink;
import org.hingeworks.results.Table;
import org.hingeworks.solver.algorithm.Fault;
import org.hingeworks.solver.algorithm.SolverContext;
import org.hingeworks.solver.integrator.LoadControl;
import org.hingeworks.solver.integrator.LoadingPath;
import org.hingeworks.solver.integrator.StepControl;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.recorders.AnalysisRecorder;
import org.hingeworks.solver.recorders.Cautions;
import org.hingeworks.solver.recorders.Remedies;
import org.hingeworks.solver.stepping.Stepper;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/** One analysis while it runs: what it works on, and what it reports. */
public final class AnalysisRun {
  private final PreparedModel.AnalysisCase analysis;
  private final Structure structure;
  private final Tangent tangent;
  private final Sink writer;
  private final Monitor monitor;
  private final Checkpoints checkpoints;
  private final List<String> findings = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private Outcome.Status status = Outcome.Status.COMPLETED;
  private Map<Integer, Optional<Modes>> modes = Map.of();
  private String message = "";
  private boolean yielded;
  private Function<Stepper, Optional<String>> evidenceOfLimit = stepper -> Optional.empty();
  private List<Peak> peaks = List.of();
  private Outcome.Effort effort = Outcome.Effort.NONE;

  /**
   * The points at which a path is recorded, and the analysis's own columns of the curve.
   *
   * @param values gives the columns at the committed state, from the path's parameter
   * @param advice what to try if the path cannot be followed
   * @param state whatever else the analysis keeps from step to step
   * @param target gives, at the end, the value of the path's parameter at which limits are judged
   *     too
   */
  public record Course(
      StepControl control,
      Columns columns,
      DoubleFunction<double[]> values,
      String advice,
      Stateful state,
      Optional<Supplier<OptionalDouble>> target) {
    public Course(
        StepControl control, Columns columns, DoubleFunction<double[]> values, String advice) {
      this(control, columns, values, advice, stream -> {}, Optional.empty());
    }
  }

  AnalysisRun(
      PreparedModel.AnalysisCase analysis,
      Structure structure,
      Tangent tangent,
      Sink writer,
      Monitor monitor,
      Checkpoints checkpoints) {
    this.analysis = analysis;
    this.structure = structure;
    this.tangent = tangent;
    this.writer = writer;
    this.monitor = monitor;
    this.checkpoints = checkpoints;
  }

  /**
   * Runs the analysis. It may add to the known modes of the starting state, which are by their
   * number.
   */
  Outcome execute(Map<Integer, Optional<Modes>> knownModes) {
    modes = knownModes;
    long start = System.nanoTime();
    structure.elements().forEach(element -> element.begin());
    ((Analysis) analysis.design()).run(this);
    var timed =
        new Outcome.Effort(
            effort.steps(),
            effort.iterations(),
            effort.factorizations(),
            effort.cuts(),
            effort.balanceError(),
            effort.energyError(),
            (System.nanoTime() - start) * 1e-9);
    return new Outcome(
        analysis.name(),
        analysis.kind(),
        analysis.after(),
        status,
        message,
        timed,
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

  /**
   * Returns the modes of the state at the start, without what was yielding. Runs may share them.
   */
  public Optional<Modes> modesAtStart(int wanted) {
    Optional<Modes> found =
        modes.computeIfAbsent(wanted, count -> Modes.of(structure, tangent, count, false));
    structure.revert();
    return found;
  }

  public UnitSystem units() {
    return structure.model().units();
  }

  /** Returns an empty list of columns in the model's units. */
  public Columns columns() {
    return new Columns(units());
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

  /** Makes a frame that has shown that it carries no more end as a collapse, which is a result. */
  public void seekLimit(Stepper stepper) {
    double first = stepper.leastStiffness();
    evidenceOfLimit = failed -> failed.evidenceOfLimit(first);
  }

  /** Returns whether any place had yielded by the end of the path that was followed. */
  public boolean hasYielded() {
    return yielded;
  }

  /** Returns the peaks of the path that was followed. */
  public List<Peak> peaks() {
    return peaks;
  }

  /** Gives the peaks of an analysis that follows no path. */
  public void setPeaks(List<Peak> found) {
    peaks = found;
  }

  public boolean hasCollapsed() {
    return status == Outcome.Status.COLLAPSED;
  }

  public boolean hasStopped() {
    return status == Outcome.Status.STOPPED || status == Outcome.Status.CANCELLED;
  }

  /** Marks the analysis as stopped early. */
  public void stop(String reason) {
    stop(analysis.source(), reason);
  }

  private void stop(Source source, String reason) {
    status = Outcome.Status.STOPPED;
    message = source.location() + ": " + analysis.name() + " stopped " + reason;
  }

  /** Returns a stepper for a path, which starts at a value of its parameter. */
  public Stepper stepper(
      LoadingPath path, Controls controls, double start, Stepper.Instability instability) {
    return new Stepper(
        new SolverContext(structure, tangent, controls.strategy(), monitor::isCancelled),
        path,
        start,
        instability);
  }

  /** Brings a moving frame to rest, as statics needs. Returns false if the analysis ends there. */
  public boolean comeToRest(Controls controls) {
    structure.motion().elapse(Double.POSITIVE_INFINITY);
    if (!structure.inertia().isMoving()) {
      return true;
    }
    structure.stop();
    Stepper stepper =
        stepper(new LoadControl(structure, new double[0]), controls, 0, Stepper.Instability.NOTE);
    return endsWell(stepper.release(), stepper, "on coming to rest", "");
  }

  /** Returns whether an advance has reached its target. If not, the analysis is marked with why. */
  public boolean endsWell(Stepper.Result result, Stepper stepper, String where, String advice) {
    if (result == Stepper.Result.REACHED) {
      return true;
    }
    if (monitor.isCancelled()) {
      status = Outcome.Status.CANCELLED;
      message = analysis.name() + " was cancelled " + where + ".";
      return false;
    }
    Optional<String> evidence =
        result == Stepper.Result.COLLAPSED
            ? stepper.evidenceOfFall()
            : evidenceOfLimit.apply(stepper);
    Fault fault = stepper.fault();
    evidence.ifPresentOrElse(
        reason -> collapse(where, reason),
        () -> stop(fault.source(), (where + ": " + fault.reason() + ". " + advice).strip()));
    return false;
  }

  private void collapse(String where, String reason) {
    status = Outcome.Status.COLLAPSED;
    message = analysis.name() + " ended in collapse " + where + ": " + reason + ".";
  }

  /** Follows the stepper's path and records it, as far as it can be followed. */
  public void follow(Stepper stepper, Controls controls, Course course) {
    AnalysisRecorder recorder =
        new AnalysisRecorder(
            stepper, analysis.name(), course.columns(), writer, course.target().isPresent());
    Stateful all =
        stream ->
            Stream.of(structure, stepper, course.control(), course.state(), recorder)
                .forEach(part -> part.transfer(stream));
    if (!checkpoints.resume(all)) {
      recorder.record(course.values().apply(stepper.position()));
    }
    double size = structure.model().size();
    while (status == Outcome.Status.COMPLETED) {
      int step = recorder.steps() + 1;
      double target = course.control().next(step, stepper.position());
      if (Double.isNaN(target)) {
        break;
      }
      if (takeStep(step, target, stepper, course, recorder)) {
        controls
            .collapse
            .passed(structure, size, recorder)
            .ifPresent(reason -> collapse(recorder.where(), reason));
        course.control().objection().ifPresent(reason -> stop(recorder.where() + ": " + reason));
      }
      if (status == Outcome.Status.COMPLETED && recorder.steps() == step) {
        checkpoints.afterStep(
            step,
            controls.checkpointInterval(structure.elements().size()),
            controls.namesCheckpoints(),
            all);
      }
    }
    OptionalDouble target = course.target().map(Supplier::get).orElse(OptionalDouble.empty());
    peaks = recorder.finish(findings, target, status == Outcome.Status.COMPLETED);
    yielded = recorder.hasYielded();
    effort = recorder.effort();
    Remedies.describe(stepper, position -> recorder.describe(position), findings, warnings);
    warnings.addAll(Cautions.of(structure, peaks, effort));
    warnings.addAll(recorder.warnings());
  }

  /** Returns whether the step has reached its target. */
  private boolean takeStep(
      int step, double target, Stepper stepper, Course course, AnalysisRecorder recorder) {
    double before = stepper.position();
    double share = course.control().share(step, target);
    Stepper.Result result = stepper.advance(target, course.control(), share >= 1);
    if (result == Stepper.Result.REJECTED) {
      return false;
    }
    // A release that failed has left a state that is on no path.
    if (result == Stepper.Result.REACHED
        || stepper.position() != before && stepper.removals().isComplete()) {
      double[] row = recorder.record(course.values().apply(stepper.position()));
      monitor.step(analysis.name(), share, recorder.curve(), row);
    }
    return result == Stepper.Result.REACHED
        || endsWell(result, stepper, recorder.where(), course.advice());
  }
}
