package org.hingeworks.solver.historical;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.integrator.StepAdjustment;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Constraints;
import org.hingeworks.solver.structure.Structure;

/**
 * Adjusts the motion at the end of a time step, as DRAIN and ANSR-III may. DRAIN's formulas are
 * lost. We read them as: each mass gives up the kinetic energy that the resisting forces took
 * between events beyond the step's trapezoid; and M da = what is out of balance.
 */
public final class MotionCorrections implements StepAdjustment {
  private final Structure structure;
  private final Constraints constraints;
  private final SparseMatrix mass;
  private final @Nullable Tangent massFactors;
  private final boolean ofVelocities;
  private final double[] reduced;
  private final double[] change;
  private final Trail equations;
  private final List<Trail> elements;

  public MotionCorrections(Structure structure, boolean ofVelocities, boolean ofAccelerations) {
    this.structure = structure;
    this.ofVelocities = ofVelocities;
    constraints = structure.constraints();
    mass = Modes.massMatrix(structure);
    Tangent factors = ofAccelerations ? new Tangent(structure) : null;
    if (factors != null) {
      factors.factorMass(mass);
    }
    massFactors = factors;
    reduced = new double[constraints.size()];
    change = new double[structure.freedoms().size()];
    equations = new Trail(structure.values().trial, reduced);
    elements =
        structure.elements().stream()
            .map(instance -> new Trail(instance.displacements(), instance.forces()))
            .toList();
  }

  @Override
  public void begin() {
    follow(Trail::begin);
  }

  @Override
  public void pass() {
    follow(Trail::pass);
  }

  private void follow(Consumer<Trail> move) {
    if (ofVelocities) {
      constraints.reduce(structure.resisting(), reduced);
      move.accept(equations);
      elements.forEach(move);
    }
  }

  /** Corrects the velocities at the end of the step, and books that work on the elements. */
  @Override
  public void velocities(double[] velocities) {
    if (!ofVelocities) {
      return;
    }
    pass();
    for (int p = 0; p < elements.size(); p++) {
      structure.elements().get(p).addWork(elements.get(p).excess());
    }
    double[] own = new double[reduced.length];
    for (int i = 0; i < own.length; i++) {
      double v = velocities[constraints.freedomOf(i)];
      double m = mass.diagonal(i);
      own[i] =
          m > 0
              ? Math.copySign(Math.sqrt(Math.max(0, v * v - 2 * equations.excess(i) / m)), v) - v
              : 0;
    }
    constraints.expand(own, change);
    Vectors.addScaled(1, change, velocities);
  }

  /** Moves what is out of balance at the masses into their accelerations. */
  @Override
  public void accelerations(double[] unbalance, double[] accelerations) {
    Tangent factors = massFactors;
    if (factors == null) {
      return;
    }
    constraints.reduce(unbalance, reduced);
    Arrays.setAll(reduced, i -> mass.diagonal(i) > 0 ? reduced[i] : 0);
    factors.solveMass(reduced);
    constraints.expand(reduced, change);
    double[] masses = structure.inertia().masses();
    for (int i = 0; i < masses.length; i++) {
      accelerations[i] += masses[i] > 0 ? change[i] : 0;
      unbalance[i] -= masses[i] * change[i];
    }
  }

  /** Live displacements and forces, followed through one step along straight pieces. */
  private static final class Trail {
    private final double[] displacements;
    private final double[] forces;

    /** For each entry: both at the start, both at the last event, and the work up to there. */
    private final double[][] marks;

    Trail(double[] displacements, double[] forces) {
      this.displacements = displacements;
      this.forces = forces;
      marks = new double[5][forces.length];
    }

    void begin() {
      for (int i = 0; i < forces.length; i++) {
        marks[0][i] = displacements[i];
        marks[1][i] = forces[i];
        marks[2][i] = displacements[i];
        marks[3][i] = forces[i];
        marks[4][i] = 0;
      }
    }

    void pass() {
      for (int i = 0; i < forces.length; i++) {
        marks[4][i] += (marks[3][i] + forces[i]) * (displacements[i] - marks[2][i]) / 2;
        marks[2][i] = displacements[i];
        marks[3][i] = forces[i];
      }
    }

    /** Returns the work along the pieces, less that along one line from the start. */
    double excess(int i) {
      return marks[4][i] - (marks[1][i] + marks[3][i]) * (marks[2][i] - marks[0][i]) / 2;
    }

    double excess() {
      return IntStream.range(0, forces.length).mapToDouble(this::excess).sum();
    }
  }
}
