package org.hingeworks.solver.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.results.Table;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.output.Columns;
import org.hingeworks.solver.strategy.Damping;
import org.hingeworks.solver.strategy.Modes;
import org.hingeworks.solver.strategy.Newmark;
import org.hingeworks.solver.strategy.Stepper;
import org.hingeworks.solver.structure.Structure;

/** Runs a {@link HistoryKind}. */
final class History implements Analysis {
  private static final int REPORTED_MODES = 6;

  private final Arguments arguments;
  private final List<GroundComponent> components = new ArrayList<>();
  private final Optional<DampingRule> rule;
  private final double recordStep;
  private final double duration;

  History(Arguments arguments) {
    this.arguments = arguments;
    for (Arguments phrase : arguments.get(HistoryKind.GROUND)) {
      GroundComponent component = GroundComponent.of(phrase);
      if (components.stream().anyMatch(other -> other.direction() == component.direction())) {
        throw new InputException(phrase.source(), "this axis already has a record. Keep one.");
      }
      components.add(component);
    }
    boolean damped = arguments.has(HistoryKind.DAMPING);
    rule =
        damped
            ? Optional.of(new DampingRule(arguments.get(HistoryKind.DAMPING)))
            : Optional.empty();
    recordStep = components.stream().mapToDouble(c -> c.motion().step()).min().orElseThrow();
    double longest =
        components.stream().mapToDouble(c -> c.motion().duration()).max().orElseThrow();
    duration = arguments.getOr(HistoryKind.DURATION, longest);
    if (duration / arguments.getOr(HistoryKind.STEP, recordStep / 20) > Shared.MOST_STEPS) {
      throw arguments.refuse(
          HistoryKind.STEP, "this takes over ten million steps. Check the step and the duration.");
    }
  }

  @Override
  public void check(FlatModel model, Problems problems) {
    Shared.requireMass(model, arguments);
    if (rule.isEmpty()) {
      problems.warning(
          arguments.source(),
          "This analysis has no damping. Add some, as in 'damping rayleigh 2 %', or 0 % for none.");
    }
    if (arguments.getOr(HistoryKind.STEP, 0.0) > 1.001 * recordStep) {
      problems.warning(
          arguments.source(HistoryKind.STEP),
          "This step is longer than the record's, so samples are passed over.");
    }
    for (GroundComponent component : components) {
      if (component.peak() > 5 * Unit.GRAVITY || component.peak() < 1e-3 * Unit.GRAVITY) {
        String peak = Units.of("g").format(component.peak());
        problems.warning(component.source(), "This motion peaks at " + peak + ". Check its unit.");
      }
    }
  }

  @Override
  public void check(Structure structure) {
    for (GroundComponent component : components) {
      if (!Shared.hasFreeMass(structure, component.direction().ordinal())) {
        String axis = component.direction().word();
        throw new InputException(
            component.source(),
            "no mass can move along " + axis + ". Add some, or remove this component.");
      }
    }
  }

  @Override
  public void run(AnalysisRun run) {
    int needed =
        Math.max(
            rule.map(DampingRule::modesNeeded).orElse(0), arguments.has(HistoryKind.STEP) ? 0 : 1);
    Optional<Modes> modes =
        needed == 0
            ? Optional.empty()
            : Modes.of(run.structure(), run.tangent(), Math.max(needed, REPORTED_MODES), false);
    if (needed > 0
        && modes.filter(m -> m.count() >= needed && m.circularFrequency(0) > 0).isEmpty()) {
      run.stop(
          "at its start: it needs "
              + Words.count(needed, "stable mode")
              + ", and the frame has fewer. Anchor the damping lower, or give periods and a step.");
      return;
    }
    IntToDoubleFunction frequencies = mode -> modes.orElseThrow().circularFrequency(mode);
    double[] anchors = rule.map(r -> r.anchors(frequencies)).orElse(new double[0]);
    double[] a = rule.map(r -> r.coefficients(anchors)).orElse(new double[2]);
    if (!(a[0] >= 0 && a[1] >= 0 && Double.isFinite(a[0] + a[1]))) {
      run.stop(
          "at its start: these two shares give some modes negative damping. Choose closer ones.");
      return;
    }
    if (rule.filter(r -> r.areClose(anchors)).isPresent()) {
      run.warn(
          "The damping's anchors are close, so higher modes get much more. Choose a higher mode.");
    }
    Damping damping =
        new Damping(run.structure(), a[0], a[1], rule.filter(DampingRule::massesOnly).isPresent());
    modes.ifPresent(found -> tabulate(run, found, damping));
    double step =
        arguments.has(HistoryKind.STEP) ? arguments.get(HistoryKind.STEP) : usualStep(frequencies);
    run.report(
        "step "
            + Numbers.brief(step)
            + " s; damping a0 "
            + Numbers.brief(a[0])
            + " /s, a1 "
            + Numbers.brief(a[1])
            + " s");
    shake(run, damping, step);
  }

  /** A whole number of steps to a sample keeps every peak of the record. */
  private double usualStep(IntToDoubleFunction frequencies) {
    long parts = Shared.steps(recordStep, 2 * Math.PI / frequencies.applyAsDouble(0) / 100);
    return recordStep / Math.max(2, Math.min(20, parts));
  }

  private static void tabulate(AnalysisRun run, Modes modes, Damping damping) {
    Columns columns =
        run.columns().add("period", Dimension.TIME).add("damping_ratio", Dimension.NONE);
    Table.Builder table = new Table.Builder("damping", List.of("mode"), columns.list());
    StringJoiner shares = new StringJoiner(", ", "damping of the first modes: ", " %");
    for (int mode = 0; mode < modes.count(); mode++) {
      double frequency = modes.circularFrequency(mode);
      double ratio = damping.ratio(modes.shape(mode), frequency);
      table.add(List.of(String.valueOf(mode + 1)), 2 * Math.PI / frequency, ratio);
      if (mode < REPORTED_MODES) {
        shares.add(Numbers.rounded(100 * ratio, 3));
      }
    }
    run.table(table.build());
    run.report(shares.toString());
  }

  private double ground(int axis, double time) {
    for (int i = 0; i < components.size(); i++) {
      GroundComponent component = components.get(i);
      if (component.direction().ordinal() == axis) {
        return component.scale() * component.motion().at(time);
      }
    }
    return 0;
  }

  private void shake(AnalysisRun run, Damping damping, double step) {
    Newmark path = new Newmark(run.structure(), damping, this::ground);
    var settings =
        new Stepper.Settings(0, arguments.get(HistoryKind.TOLERANCE), Stepper.Instability.NOTE);
    run.follow(
        run.stepper(path, settings),
        new AnalysisRun.Course(
            (int) Math.max(1, Shared.steps(duration, step)),
            i -> i * step,
            run.columns()
                .add("time", Dimension.TIME)
                .add("ground_x ground_y ground_z", Dimension.ACCELERATION),
            time -> new double[] {time, ground(0, time), ground(1, time), ground(2, time)},
            "The frame may be collapsing. Look at the drifts of the last steps."));
  }
}
