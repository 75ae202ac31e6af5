package org.hingeworks.solver.analyses.statics;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Arguments;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.results.Columns;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Table;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.AnalysisRun;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/** Reports the bilinear form of a pushover along an axis, and its target displacement. */
final class Idealisation implements Stateful {
  private final Arguments arguments;
  private final Structure structure;
  private final ControlledDisplacement control;
  private final Optional<double[]> forces;
  private final CapacityCurve capacity = new CapacityCurve();

  /** The displacements at the start and, from the first step on, their change in that step. */
  private final double[] shape;

  private int steps;

  /**
   * Starts to follow a pushover. The forces of a pattern by mass, if there is one, give the shape.
   */
  Idealisation(
      Arguments arguments,
      Structure structure,
      ControlledDisplacement control,
      Optional<double[]> forces) {
    this.forces = forces;
    this.arguments = arguments;
    this.structure = structure;
    this.control = control;
    shape =
        arguments.has(TargetDisplacement.PARAMETER)
            ? structure.motion().committed().clone()
            : new double[0];
  }

  void add(double position, double load) {
    capacity.add(position, load);
    if (steps++ == 1) {
      Vectors.addScaled(-1, structure.motion().committed(), shape);
    }
  }

  /** Returns the value of the pushover's parameter at its target displacement, if it has one. */
  OptionalDouble targetPosition() {
    return shape.length > 0 && whole().yieldDisplacement() > 0
        ? OptionalDouble.of(capacity.position(method().iterated(capacity)))
        : OptionalDouble.empty();
  }

  private CapacityCurve.Bilinear whole() {
    return capacity.upTo(Double.POSITIVE_INFINITY);
  }

  /** Cracking bends the curve too, so there is a ductility only after yield, or past the peak. */
  void report(AnalysisRun run) {
    CapacityCurve.Bilinear whole = whole();
    double ductility = capacity.ultimateDisplacement() / whole.yieldDisplacement();
    boolean yielded = run.hasYielded() || capacity.hasFallen();
    if (!(yielded && ductility > 1.05) && shape.length == 0 || !(whole.yieldDisplacement() > 0)) {
      return;
    }
    UnitSystem units = structure.model().units();
    Columns columns = Schema.BILINEAR.columns(units);
    DoubleStream values =
        DoubleStream.of(
            whole.yieldLoad(),
            whole.yieldDisplacement(),
            capacity.ultimateDisplacement(),
            yielded ? ductility : Double.NaN);
    if (yielded) {
      run.report(
          "bilinear: yield at "
              + units.format(whole.yieldLoad(), Dimension.FORCE)
              + " and "
              + units.format(whole.yieldDisplacement(), Dimension.LENGTH)
              + ", ductility "
              + Numbers.rounded(ductility, 3));
    }
    if (shape.length > 0) {
      columns.add(
          Variable.EFFECTIVE_PERIOD,
          Variable.TARGET_PARTICIPATION,
          Variable.TARGET_DISPLACEMENT,
          Variable.TARGET_YIELD_LOAD,
          Variable.TARGET_YIELD_DISPLACEMENT);
      values = DoubleStream.concat(values, target(run));
    }
    run.table(new Table(Schema.BILINEAR.row(columns), values.toArray()));
  }

  private TargetDisplacement method() {
    double[] masses = structure.inertia().masses();
    // A control without mass has no force to tell its place in the pattern's shape.
    double[] used =
        forces
            .map(
                all ->
                    IntStream.range(0, all.length)
                        .mapToDouble(i -> masses[i] > 0 ? all[i] / masses[i] : 0)
                        .toArray())
            .filter(implied -> control.generalised().of(implied) != 0)
            .orElse(shape);
    return TargetDisplacement.of(arguments, structure, used, control);
  }

  private DoubleStream target(AnalysisRun run) {
    TargetDisplacement method = method();
    double target = method.iterated(capacity);
    CapacityCurve.Bilinear form = capacity.upTo(target);
    run.report(
        "target displacement "
            + structure.model().units().format(target, Dimension.LENGTH)
            + " (N2, period "
            + Numbers.brief(method.period(form))
            + " s)");
    if (target > capacity.ultimateDisplacement()) {
      run.warn("The target displacement lies beyond the end of the capacity curve. Push further.");
    }
    return DoubleStream.of(
        method.period(form),
        method.participation(),
        target,
        form.yieldLoad(),
        form.yieldDisplacement());
  }

  @Override
  public void transfer(StateStream stream) {
    capacity.transfer(stream);
    stream.transfer(shape);
    steps = (int) stream.transfer(steps);
  }
}
