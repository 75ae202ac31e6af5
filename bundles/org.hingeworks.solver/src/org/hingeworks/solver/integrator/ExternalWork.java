package org.hingeworks.solver.integrator;

import java.util.Arrays;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.structure.Stateful;
import org.hingeworks.solver.structure.Structure;

/** The work of loads and of damping since an analysis began, by the trapezoidal rule. */
public final class ExternalWork implements Stateful {
  private final Structure structure;

  /** At the last committed state: displacements, driving and viscous forces; then of supports. */
  private final double[][] last;

  private final double[] driving;
  private final double[] viscous;
  private final double[] totals = new double[2];
  private boolean started;

  public ExternalWork(Structure structure) {
    this.structure = structure;
    int size = structure.freedoms().size();
    int supports = structure.constraints().imposed().length;
    last =
        new double[][] {
          new double[size],
          new double[size],
          new double[size],
          new double[supports],
          new double[supports]
        };
    driving = new double[size];
    viscous = new double[size];
  }

  /** Adds the work up to a state that is in equilibrium on a path. */
  public void observe(LoadingPath path, double[] unbalance) {
    Vectors.copy(structure.loads().nodal(), driving);
    Arrays.fill(viscous, 0);
    path.addForces(driving, viscous);
    // An acceleration given at the start stands for a force, which is gone after the first step.
    for (int i = 0; !started && path.isDynamic() && i < driving.length; i++) {
      boolean accelerated =
          structure.inertia().masses()[i] > 0 && structure.constraints().isFree(i);
      driving[i] -= accelerated ? unbalance[i] : 0;
    }
    double[] moved = structure.motion().displacements();
    double[] imposed = structure.constraints().imposed();
    double[] holding = structure.constraints().holding(unbalance);
    if (started) {
      totals[0] +=
          trapezoid(last[0], moved, last[1], driving)
              + trapezoid(last[3], imposed, last[4], holding);
      totals[1] += trapezoid(last[0], moved, last[2], viscous);
    }
    started = true;
    Vectors.copy(moved, last[0]);
    Vectors.copy(driving, last[1]);
    Vectors.copy(viscous, last[2]);
    Vectors.copy(imposed, last[3]);
    Vectors.copy(holding, last[4]);
  }

  private static double trapezoid(double[] from, double[] to, double[] before, double[] after) {
    double twice = 0;
    for (int i = 0; i < from.length; i++) {
      twice += (before[i] + after[i]) * (to[i] - from[i]);
    }
    return twice / 2;
  }

  /** Returns the work of nodal loads, of moving supports and of the ground's acceleration. */
  public double input() {
    return totals[0];
  }

  public double damping() {
    return totals[1];
  }

  @Override
  public void transfer(StateStream stream) {
    stream.transfer(totals);
    Arrays.stream(last).forEach(stream::transfer);
  }
}
