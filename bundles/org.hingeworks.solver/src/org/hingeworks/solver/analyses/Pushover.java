package org.hingeworks.solver.analyses;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.kinds.Movement;
import org.hingeworks.core.kinds.NodeFreedom;
import org.hingeworks.core.kinds.Parameter;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.numerics.Vectors;
import org.hingeworks.solver.Analysis;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.output.Columns;
import org.hingeworks.solver.strategy.DisplacementControl;
import org.hingeworks.solver.strategy.Stepper;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/** Runs a {@link PushoverKind}. */
final class Pushover implements Analysis {
  private static final String ADVICE =
      "The frame may snap back, or collapse in a way that the control does not move. Control"
          + " another node, or stop earlier.";

  private final Arguments arguments;
  private final NodeFreedom control;
  private final double[] targets;
  private final double step;

  Pushover(Arguments arguments) {
    this.arguments = arguments;
    control = arguments.get(PushoverKind.CONTROL);
    targets =
        arguments.get(PushoverKind.TARGETS).stream()
            .mapToDouble(target -> along(target, PushoverKind.TARGETS))
            .toArray();
    double largest = Math.abs(targets[Vectors.largest(targets)]);
    step =
        arguments.has(PushoverKind.STEP)
            ? along(arguments.get(PushoverKind.STEP), PushoverKind.STEP)
            : largest / arguments.get(PushoverKind.STEPS);
    if (step == 0) {
      throw arguments.refuse(PushoverKind.TARGETS, "give a target other than 0, or a step.");
    }
    if (largest * targets.length / step > Shared.MOST_STEPS) {
      throw arguments.refuse(
          PushoverKind.STEP, "this takes over ten million steps. Use longer ones.");
    }
  }

  private double along(Movement movement, Parameter<?> parameter) {
    double value = movement.along(control.direction());
    if (Double.isNaN(value)) {
      String wanted = control.direction().isTranslation() ? "lengths" : "angles in deg or rad";
      throw arguments.refuse(parameter, control + " is controlled, so give " + wanted + ".");
    }
    return value;
  }

  @Override
  public void check(FlatModel model, Problems problems) {
    Shared.pattern(arguments, model);
    double size = model.size();
    if (control.direction().isTranslation()
        && Math.abs(targets[Vectors.largest(targets)]) > 2 * size) {
      problems.warning(
          arguments.source(PushoverKind.TARGETS),
          "A target is over twice the size of the frame. Check its unit.");
    }
  }

  private int freedom(Structure structure) {
    return Freedoms.of(structure.model().node(control.node()).index(), control.direction());
  }

  @Override
  public void check(Structure structure) {
    if (!structure.constraints().isFree(freedom(structure))) {
      throw arguments.refuse(
          PushoverKind.CONTROL, control + " cannot move. Control a free direction.");
    }
  }

  @Override
  public void run(AnalysisRun run) {
    Structure structure = run.structure();
    int freedom = freedom(structure);
    double present = structure.motion().committed()[freedom];
    double origin = arguments.get(PushoverKind.ORIGIN).equals("start") ? present : 0;
    double[] pattern = Shared.pattern(arguments, structure.model());
    var path = new DisplacementControl(structure, run.tangent(), pattern, freedom, origin);
    double tolerance = arguments.get(Shared.TOLERANCE);
    Stepper stepper =
        run.stepper(
            path, new Stepper.Settings(present - origin, tolerance, Stepper.Instability.NOTE));
    if (stepper.equilibrium().refactor() && !path.patternMovesFreedom(run.tangent())) {
      run.stop(
          "at its start: the loads do not move " + control + ". Control a direction that they do.");
      return;
    }
    boolean slides = control.direction().isTranslation();
    UnitSystem units = structure.model().units();
    Unit unit = slides ? units.unit(Dimension.LENGTH) : Units.of("rad");
    Columns columns =
        run.columns()
            .add("displacement", unit)
            .add("load_factor", Dimension.NONE)
            .add("load", slides ? Dimension.FORCE : Dimension.MOMENT);
    double load = structure.loads().total(pattern, control.direction());
    double[] points = points(present - origin);
    double[] peak = new double[2];
    DoubleFunction<double[]> values =
        position -> {
          if (Math.abs(path.factor()) > Math.abs(peak[0])) {
            peak[0] = path.factor();
            peak[1] = position;
          }
          return new double[] {position, path.factor(), path.factor() * load};
        };
    run.follow(
        stepper,
        new AnalysisRun.Course(points.length, i -> points[i - 1], columns, values, ADVICE));
    String force = units.format(peak[0] * load, slides ? Dimension.FORCE : Dimension.MOMENT);
    run.report(
        "peak load "
            + force
            + " (factor "
            + Numbers.brief(peak[0])
            + ") at "
            + unit.format(peak[1]));
    warnIfUnstable(run, stepper.firstUnstable(), unit);
  }

  private static void warnIfUnstable(AnalysisRun run, double position, Unit unit) {
    if (!Double.isNaN(position)) {
      run.warn(
          "At "
              + unit.format(position)
              + " the frame could buckle into a shape that the control does not hold, so later"
              + " loads may be too high. Add an imperfection, such as a camber or a lean.");
    }
  }

  /** Each leg is divided evenly, so that every target is recorded. */
  private double[] points(double start) {
    DoubleStream.Builder points = DoubleStream.builder();
    double from = start;
    for (double to : targets) {
      long count = Math.min(Shared.MOST_STEPS, Shared.steps(to - from, step));
      for (long i = 1; i <= count; i++) {
        points.add(i == count ? to : from + (to - from) * i / count);
      }
      from = to;
    }
    return points.build().toArray();
  }
}
