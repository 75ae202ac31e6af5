package org.hingeworks.solver.analyses.statics;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.results.Columns;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.Controls;
import org.hingeworks.solver.analyses.CommonParameters;
import org.hingeworks.solver.integrator.DisplacementControl;
import org.hingeworks.solver.integrator.LoadControl;
import org.hingeworks.solver.integrator.StepControl;
import org.hingeworks.solver.stepping.Stepper;
import org.hingeworks.solver.structure.Structure;

/** Runs a {@link PushoverKind}. */
record Pushover(Arguments arguments, Controls controls) implements Analysis {
  private static final String ADVICE =
      "The frame may snap back, or collapse in a way that the control does not move. Control"
          + " another node, or trace it with a path.";

  private double[] targets(ControlledDisplacement control) {
    return arguments.get(PushoverKind.TARGETS).stream()
        .mapToDouble(target -> control.along(target, arguments, PushoverKind.TARGETS))
        .toArray();
  }

  private double largestTarget(ControlledDisplacement control) {
    double[] targets = targets(control);
    return Math.abs(targets[Vectors.largest(targets)]);
  }

  private double step(ControlledDisplacement control) {
    return arguments.has(PushoverKind.STEP)
        ? control.along(arguments.get(PushoverKind.STEP), arguments, PushoverKind.STEP)
        : largestTarget(control) / arguments.get(PushoverKind.STEPS);
  }

  @Override
  public void check(PreparedModel model, Problems problems) {
    CommonParameters.pattern(arguments, model);
    CommonParameters.warnIfWeightless(arguments, model, problems);
    ControlledDisplacement control = ControlledDisplacement.of(arguments, model);
    if (step(control) == 0) {
      throw arguments.refuse(PushoverKind.TARGETS, "give a target other than 0, or a step.");
    }
    if (largestTarget(control) * targets(control).length / step(control)
        > CommonParameters.MAX_STEPS) {
      throw arguments.refuse(
          PushoverKind.STEP, "this takes over ten million steps. Use longer ones.");
    }
    if (control.isLength() && largestTarget(control) > 2 * model.size()) {
      problems.warning(
          ProblemCode.SUSPECT_UNIT,
          arguments.source(PushoverKind.TARGETS),
          "A target is over twice the size of the frame. Check its unit.");
    }
  }

  @Override
  public void check(Structure structure) {
    ControlledDisplacement control = ControlledDisplacement.of(arguments, structure.model());
    control.requireFree(arguments, structure);
    Parameter<?> byMass =
        arguments.has(LateralPattern.SHAPE) ? LateralPattern.SHAPE : TargetDisplacement.PARAMETER;
    if (arguments.has(byMass)
        && control
            .direction()
            .filter(d -> d.isTranslation() && CommonParameters.hasFreeMass(structure, d.ordinal()))
            .isEmpty()) {
      throw arguments.refuse(
          byMass, "a " + byMass.name() + " needs a control along one axis, and mass along that.");
    }
  }

  @Override
  public void run(AnalysisRun run) {
    Structure structure = run.structure();
    ControlledDisplacement control = ControlledDisplacement.of(arguments, structure.model());
    double[] pattern = CommonParameters.pattern(arguments, structure.model());
    if (!run.comeToRest(controls)) {
      return;
    }
    Optional<double[]> byMass =
        arguments.has(LateralPattern.SHAPE)
            ? LateralPattern.forces(arguments, run, control.direction().orElseThrow().ordinal())
            : Optional.empty();
    byMass.ifPresent(
        forces -> {
          structure.loads().setPattern(forces);
          pattern[structure.loads().patternCase()] = 1;
        });
    double present = control.generalised().of(structure.motion().committed());
    double origin = arguments.get(PushoverKind.ORIGIN).equals("start") ? present : 0;
    LoadControl loading = new LoadControl(structure, pattern);
    var path =
        new DisplacementControl(structure, run.tangent(), loading, control.generalised(), origin);
    Stepper stepper = run.stepper(path, controls, present - origin, Stepper.Instability.NOTE);
    if (stepper.equilibrium().refactorAt(0) && !path.patternMovesFreedom(run.tangent())) {
      run.stop(
          "at its start: the loads do not move "
              + control.name()
              + ". Control a direction that they do.");
    } else {
      Idealisation bilinear = new Idealisation(arguments, structure, control, byMass);
      push(run, stepper, loading, control.total(structure, pattern), bilinear);
      if (control.direction().filter(Direction::isTranslation).isPresent() && control.isLength()) {
        bilinear.report(run);
      }
    }
  }

  private void push(
      AnalysisRun run, Stepper stepper, LoadControl loading, double load, Idealisation bilinear) {
    ControlledDisplacement control = ControlledDisplacement.of(arguments, run.structure().model());
    UnitSystem units = run.structure().model().units();
    Unit unit = control.unit(units);
    Columns columns =
        run.columns()
            .add(Variable.DISPLACEMENT, unit)
            .add(Variable.LOAD_FACTOR)
            .add(Variable.LOAD, run.units().unit(control.loadDimension()));
    double[] points = points(stepper.position(), control);
    HysteresisLoops loops = new HysteresisLoops();

    DoubleFunction<double[]> values =
        position -> {
          loops.add(position, loading.factor());
          bilinear.add(position, loading.factor() * load);
          return new double[] {position, loading.factor(), loading.factor() * load};
        };
    run.follow(
        stepper,
        controls,
        new AnalysisRun.Course(
            StepControl.points(points.length, i -> points[i - 1]),
            columns,
            values,
            ADVICE,
            stream -> Stream.of(loops, bilinear).forEach(part -> part.transfer(stream)),
            arguments.has(TargetDisplacement.PARAMETER)
                ? Optional.of(bilinear::targetPosition)
                : Optional.empty()));
    String factor = "factor " + Numbers.brief(loops.peak());
    run.report(
        (load == 0
                ? "peak " + factor
                : "peak load "
                    + units.format(loops.peak() * load, control.loadDimension())
                    + " ("
                    + factor
                    + ")")
            + " at "
            + unit.format(loops.peakPlace())
            + (load == 0 ? "; the loads add up to nothing along the control" : ""));
    loops
        .table(
            run.columns()
                .add(Variable.AMPLITUDE, unit)
                .add(Variable.LOAD, run.units().unit(control.loadDimension()))
                .add(Variable.DAMPING_RATIO),
            load)
        .ifPresent(run::table);
    if (!Double.isNaN(stepper.firstUnstable())) {
      run.warn(
          "At "
              + unit.format(stepper.firstUnstable())
              + " the frame could buckle into a shape that the control does not hold, so later"
              + " loads may be too high. Add an imperfection, such as camber or outofplumb.");
    }
  }

  /** Each leg is divided evenly, so that every target is recorded. */
  private double[] points(double start, ControlledDisplacement control) {
    DoubleStream.Builder points = DoubleStream.builder();
    double from = start;
    for (double to : targets(control)) {
      long count =
          Math.min(CommonParameters.MAX_STEPS, CommonParameters.steps(to - from, step(control)));
      for (long i = 1; i <= count; i++) {
        points.add(i == count ? to : from + (to - from) * i / count);
      }
      from = to;
    }
    return points.build().toArray();
  }
}
