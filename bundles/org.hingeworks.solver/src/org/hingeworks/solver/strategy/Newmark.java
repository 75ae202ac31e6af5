package org.hingeworks.solver.strategy;

import java.util.stream.IntStream;
import org.hingeworks.numerics.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.structure.Freedoms;
import org.hingeworks.solver.structure.Structure;

/**
 * Time under a uniform ground acceleration, by Newmark's average acceleration rule. Displacements
 * and velocities are relative to the ground: v = 2 du / dt - v0, and a = 2 (v - v0) / dt - a0.
 */
public final class Newmark implements LoadingPath {
  /** The ground's acceleration along an axis (0 to 2) at a time. */
  @FunctionalInterface
  public interface Ground {
    double at(int axis, double time);
  }

  private final Structure structure;
  private final Damping damping;
  private final Ground ground;
  private final SparseMatrix mass;
  private final double[] masses;
  private final int[] massive;
  private final double[] velocities;
  private final double[] accelerations;
  private final double[] dampingForces;

  /** By direction: the ground's acceleration at the start of the step, plus that at its end. */
  private final double[] groundSum = new double[Freedoms.PER_NODE + 1];

  private double rate;
  private double factoredRate;

  public Newmark(Structure structure, Damping damping, Ground ground) {
    this.structure = structure;
    this.damping = damping;
    this.ground = ground;
    mass = Modes.massMatrix(structure);
    double[] all = structure.inertia().masses();
    masses = all;
    massive = IntStream.range(0, all.length).filter(i -> all[i] > 0).toArray();
    velocities = new double[all.length];
    accelerations = new double[all.length];
    dampingForces = new double[all.length];
    for (int i : massive) {
      if (!structure.constraints().isFree(i)) {
        int direction = structure.freedoms().direction(i);
        structure.inertia().accelerations()[i] = direction < 3 ? ground.at(direction, 0) : 0;
      }
    }
  }

  @Override
  public void begin(double from, double to) {
    rate = 2 / (to - from);
    for (int axis = 0; axis < 3; axis++) {
      groundSum[axis] = ground.at(axis, from) + ground.at(axis, to);
    }
  }

  @Override
  public boolean isDynamic() {
    return true;
  }

  @Override
  public boolean keepsMatrix() {
    return Math.abs(rate - factoredRate) < 1e-6 * rate;
  }

  @Override
  public void subtractForces(double[] unbalance) {
    double[] trial = structure.motion().displacements();
    double[] committed = structure.motion().committed();
    double[] startVelocities = structure.inertia().velocities();
    double[] startAccelerations = structure.inertia().accelerations();
    for (int i = 0; i < trial.length; i++) {
      velocities[i] = rate * (trial[i] - committed[i]) - startVelocities[i];
    }
    for (int i : massive) {
      accelerations[i] =
          rate * (velocities[i] - startVelocities[i])
              - startAccelerations[i]
              + groundSum[i % Freedoms.PER_NODE];
      unbalance[i] -= masses[i] * (accelerations[i] + damping.massFactor() * velocities[i]);
    }
    damping.stiffness().apply(velocities, dampingForces);
    Vectors.addScaled(-damping.stiffnessFactor(), dampingForces, unbalance);
  }

  @Override
  public void addStiffness(SparseMatrix matrix) {
    factoredRate = rate;
    Vectors.addScaled(rate * (rate + damping.massFactor()), mass.values(), matrix.values());
    Vectors.addScaled(
        rate * damping.stiffnessFactor(), damping.reducedStiffness().values(), matrix.values());
  }

  @Override
  public void commit() {
    Vectors.copy(velocities, structure.inertia().velocities());
    Vectors.copy(accelerations, structure.inertia().accelerations());
  }
}
