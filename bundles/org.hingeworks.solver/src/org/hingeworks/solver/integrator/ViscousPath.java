package org.hingeworks.solver.integrator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.damping.Damping;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Motion;
import org.hingeworks.solver.structure.Structure;

/**
 * Loads against damping alone: C du / dt = theta r + (1 - theta) r0, with r the static unbalance.
 * It is its own control of steps: the loads rise by one increment whenever the frame has settled.
 */
public final class ViscousPath implements LoadingPath, StepControl {
  /**
   * The increments of load, the step of time, theta, and the share of r at which one has settled.
   */
  public record Plan(int increments, double step, double theta, double settled, int maxSteps) {}

  private final Structure structure;
  private final Damping damping;
  private final LoadControl loading;
  private final Plan plan;
  private final double[] scales;
  private final double[] before;
  private final double[] rates;
  private final double[] viscous;
  private final double[] reduced;
  private double size;
  private int increment;
  private double first;

  public ViscousPath(
      Structure structure, Tangent tangent, Damping damping, LoadControl loading, Plan plan) {
    this.structure = structure;
    this.damping = damping;
    this.loading = loading;
    this.plan = plan;
    scales = tangent.scales();
    before = new double[structure.freedoms().size()];
    rates = new double[before.length];
    viscous = new double[before.length];
    reduced = new double[scales.length];
  }

  private double unbalanceSize() {
    structure.evaluate();
    structure.unbalance(before);
    structure.constraints().reduce(before, reduced);
    return Math.sqrt(
        IntStream.range(0, reduced.length)
            .mapToDouble(i -> reduced[i] * reduced[i] / scales[i])
            .sum());
  }

  /** Returns whether the frame has settled under the present increment. */
  public boolean hasSettled() {
    return increment == 0 || unbalanceSize() <= plan.settled() * first;
  }

  @Override
  public double next(int step, double position) {
    if (hasSettled()) {
      if (increment == plan.increments()) {
        return Double.NaN;
      }
      loading.apply((double) ++increment / plan.increments());
      first = unbalanceSize();
    }
    return step > plan.maxSteps() ? Double.NaN : step * plan.step();
  }

  @Override
  public double share(int step, double position) {
    return (double) increment / plan.increments();
  }

  @Override
  public void begin(double from, double to) {
    size = to - from;
    loading.apply((double) increment / plan.increments());
    unbalanceSize();
  }

  @Override
  public boolean keepsMatrix() {
    return false;
  }

  @Override
  public void subtractForces(double[] unbalance) {
    Motion motion = structure.motion();
    Arrays.setAll(rates, i -> (motion.displacements()[i] - motion.committed()[i]) / size);
    damping.forces(rates, new Damping.Rates(1 / size, 0, new double[0]), viscous);
    for (int i = 0; i < viscous.length; i++) {
      viscous[i] =
          (viscous[i] - (1 - plan.theta()) * (structure.constraints().isFree(i) ? before[i] : 0))
              / plan.theta();
    }
    Vectors.addScaled(-1, viscous, unbalance);
  }

  @Override
  public void addForces(double[] driving, double[] dampingForces) {
    Vectors.addScaled(1, viscous, dampingForces);
  }

  @Override
  public void addStiffness(SparseMatrix matrix) {
    damping.addTo(1 / (plan.theta() * (size > 0 ? size : plan.step())), matrix);
  }

  @Override
  public void commit() {
    damping.commit();
  }

  @Override
  public void transfer(StateStream stream) {
    increment = (int) stream.transfer(increment);
    first = stream.transfer(first);
    damping.transfer(stream);
  }
}
