package org.hingeworks.solver.analyses.dynamics;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.records.GroundMotion;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.analyses.AnalysisDamping;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.analyses.DampingRule;
import org.hingeworks.solver.analyses.GroundComponent;
import org.hingeworks.solver.analyses.ScaledRecord;
import org.hingeworks.solver.historical.MotionCorrections;
import org.hingeworks.solver.integrator.Newmark;
import org.hingeworks.solver.integrator.StepControl;
import org.hingeworks.solver.integrator.TimeError;
import org.hingeworks.solver.integrator.TimeRule;
import org.hingeworks.solver.stepping.Stepper;
import org.hingeworks.solver.structure.Structure;

/** Runs a {@link HistoryKind}. */
final class History implements Analysis {
  private final Arguments arguments;
  private final Controls controls;
  private final List<GroundComponent> components;
  private final List<HistoryExcitation.VaryingLoad> loads;
  private final List<DampingRule> rules;
  private final InitialMotion initial;
  private final Optional<VariableStep> variableStep;
  private final double recordStep;
  private final double duration;

  History(Arguments arguments) {
    this.arguments = arguments;
    controls = new Controls(arguments, HistoryKind.TOLERANCE, true);
    components = arguments.get(HistoryKind.GROUND).stream().map(GroundComponent::of).toList();
    loads = arguments.get(HistoryKind.VARY).stream().map(History::varying).toList();
    rules = arguments.get(CommonParameters.DAMPING).stream().map(DampingRule::new).toList();
    initial = new InitialMotion(arguments.get(InitialMotion.PARAMETER), arguments);
    variableStep =
        arguments.has(VariableStep.PARAMETER)
            ? Optional.of(new VariableStep(arguments.get(VariableStep.PARAMETER)))
            : Optional.empty();
    if (corrects("velocities") && !controls.strategy().events().splitsSteps()) {
      throw arguments.refuse(
          HistoryKind.CORRECT,
          "velocities are corrected only with 'strategy { events on }'. Add that.");
    }
    List<ScaledRecord> signals =
        Stream.concat(
                components.stream().map(GroundComponent::signal),
                loads.stream().map(HistoryExcitation.VaryingLoad::signal))
            .toList();
    recordStep =
        signals.stream()
            .mapToDouble(signal -> signal.motion().step())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    duration =
        arguments.getOr(
            HistoryKind.DURATION,
            signals.stream().mapToDouble(ScaledRecord::duration).max().orElse(0));
    if (duration <= 0) {
      throw arguments.refuse(
          HistoryKind.DURATION, "add a ground motion, as in 'ground x ElCentro', or a duration.");
    }
    if (duration / arguments.getOr(HistoryKind.STEP, recordStep / 20)
        > CommonParameters.MAX_STEPS) {
      throw arguments.refuse(
          HistoryKind.STEP, "this takes over ten million steps. Check the step and the duration.");
    }
  }

  private boolean corrects(String what) {
    return arguments.get(HistoryKind.CORRECT).contains(what);
  }

  private static HistoryExcitation.VaryingLoad varying(Arguments phrase) {
    GroundMotion motion = phrase.get(ScaledRecord.RECORD);
    if (!motion.dimension().isNone()) {
      throw phrase.refuse(
          ScaledRecord.RECORD,
          "this record multiplies a load, so it must hold factors. Give it 'unit none'.");
    }
    return new HistoryExcitation.VaryingLoad(
        phrase.get(HistoryKind.LOAD),
        new ScaledRecord(motion, phrase.get(ScaledRecord.SCALE), phrase.get(ScaledRecord.DELAY)));
  }

  @Override
  public List<String> removes() {
    return arguments.get(CommonParameters.REMOVE);
  }

  @Override
  public void check(PreparedModel model, Problems problems) {
    CommonParameters.requireMass(model, arguments);
    CommonParameters.warnIfWeightless(arguments, model, problems);
    if (rules.isEmpty()) {
      problems.warning(
          arguments.source(),
          "This analysis has no damping. Add some, as in 'damping rayleigh 2 %', or 'damping a0 0'"
              + " for none.");
    }
    if (movesSupports(model) && rules.stream().anyMatch(DampingRule::actsOnMasses)) {
      problems.warning(
          arguments.source(CommonParameters.DAMPING),
          "Supports move on their own, so this damping also resists the motion that the frame"
              + " shares with them. 'damping stiffness' resists deformation alone.");
    }
    if (arguments.getOr(HistoryKind.STEP, 0.0) > 1.001 * recordStep) {
      problems.warning(
          arguments.source(HistoryKind.STEP),
          "This step is longer than the record's, so samples are passed over.");
    }
    if (2 * arguments.get(HistoryKind.BETA) < arguments.get(HistoryKind.GAMMA)) {
      problems.warning(
          arguments.source(HistoryKind.BETA),
          "With beta below gamma / 2, the rule is stable only for steps below about half the"
              + " shortest period.");
    }
    Set<String> seen = new HashSet<>();
    for (GroundComponent component : components) {
      if (!seen.add(
          component.direction().isTranslation() + " " + component.axis() + component.supports())) {
        throw new InputException(component.source(), "this axis already has a record. Keep one.");
      }
      component.warnOfScale(problems);
    }
  }

  private boolean movesSupports(PreparedModel model) {
    return components.stream().anyMatch(component -> !component.supports().isEmpty())
        || loads.stream().anyMatch(load -> !model.load(load.load()).settlements().isEmpty());
  }

  @Override
  public void check(Structure structure) {
    new HistoryExcitation(structure, components, loads).row(0);
    initial.check(structure);
  }

  @Override
  public void run(AnalysisRun run) {
    AnalysisDamping.of(
            run,
            rules,
            arguments.has(HistoryKind.STEP)
                ? AnalysisDamping.Use.RATIOS
                : AnalysisDamping.Use.PERIOD)
        .filter(damped -> initial.start(run, controls))
        .ifPresent(damped -> shake(run, damped));
  }

  /** A whole number of steps to a sample keeps every peak of the record. */
  private double usualStep(double period) {
    if (recordStep > period / 5) {
      return Double.isFinite(recordStep) && recordStep < 0.05
          ? recordStep / 20
          : Math.min(duration / 20, period / 100);
    }
    return recordStep / Math.max(2, CommonParameters.steps(recordStep, period / 100));
  }

  private void shake(AnalysisRun run, AnalysisDamping damped) {
    Structure structure = run.structure();
    double step =
        arguments.has(HistoryKind.STEP)
            ? arguments.get(HistoryKind.STEP)
            : usualStep(damped.firstPeriod());
    run.report((variableStep.isPresent() ? "first step " : "step ") + Numbers.brief(step) + " s");
    HistoryExcitation excitation = new HistoryExcitation(structure, components, loads);
    boolean jolted =
        CommonParameters.remove(arguments, run) || !loads.isEmpty() || !initial.phrases().isEmpty();
    Newmark path = start(run, damped, excitation, jolted);
    Optional<SoftenedMode> softened =
        damped
            .modes()
            .filter(modes -> !jolted && !components.isEmpty() && !movesSupports(structure.model()))
            .map(modes -> new SoftenedMode(structure, damped.damping(), modes));
    Stepper stepper = run.stepper(path, controls, 0, Stepper.Instability.NOTE);
    TimeError even =
        new TimeError(
            evenSteps(step), !arguments.has(HistoryKind.STEP), structure, path, run.tangent());
    run.follow(
        stepper,
        controls,
        new AnalysisRun.Course(
            variableStep
                .map(varying -> varying.control(structure, step, recordStep, duration))
                .orElse(even),
            run.columns().add(Variable.TIME, Variable.GROUND),
            time -> {
              softened.ifPresent(SoftenedMode::observe);
              return excitation.row(time);
            },
            "The frame may be collapsing. Look at the drifts of the last steps.",
            stream -> softened.ifPresent(mode -> mode.transfer(stream)),
            Optional.empty()));
    StepWarnings.of(step, even, stepper.firstUnstable()).forEach(run::warn);
    excitation.describePeaks(run.peaks(), duration).ifPresent(run::report);
    softened.filter(any -> !run.hasCollapsed()).ifPresent(mode -> mode.report(run));
  }

  /**
   * Returns the integrator, with its initial motion. A jolted frame is out of balance at the start.
   */
  private Newmark start(
      AnalysisRun run, AnalysisDamping damped, HistoryExcitation excitation, boolean jolted) {
    Structure structure = run.structure();
    if (!loads.isEmpty()) {
      excitation.apply(0);
    }
    structure.evaluate();
    if (jolted) {
      structure.commit();
    }
    if (!initial.phrases().isEmpty() && structure.inertia().isMoving()) {
      Newmark.moveMassless(structure, damped.damping(), run.tangent());
    }
    MotionCorrections corrections =
        arguments.has(HistoryKind.CORRECT)
            ? new MotionCorrections(structure, corrects("velocities"), corrects("accelerations"))
            : null;
    Newmark path = new Newmark(structure, damped.damping(), excitation, rule(), corrections);
    if (jolted
        || structure.inertia().isMoving()
        || components.stream().anyMatch(c -> c.signal().at(0) != 0)) {
      path.balanceStart(run.tangent());
      initial.accelerate(structure);
    }
    return path;
  }

  private TimeRule rule() {
    return arguments.has(HistoryKind.ALPHA)
        ? TimeRule.hht(
            arguments.get(HistoryKind.ALPHA),
            TimeRule.Weighted.valueOf(arguments.get(HistoryKind.WEIGHTED).toUpperCase(Locale.ROOT)))
        : TimeRule.newmark(arguments.get(HistoryKind.BETA), arguments.get(HistoryKind.GAMMA));
  }

  private StepControl evenSteps(double step) {
    return StepControl.points(
        (int)
            Math.max(
                1, Math.min(CommonParameters.MAX_STEPS, CommonParameters.steps(duration, step))),
        i -> i * step);
  }
}
