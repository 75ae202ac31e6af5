package org.hingeworks.solver.strategy;

import org.hingeworks.numerics.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.structure.Assembler;
import org.hingeworks.solver.structure.Constraints;
import org.hingeworks.solver.structure.Structure;

/**
 * Prescribes one displacement, e q, and solves for the factor of a pattern P (Batoz and Dhatt,
 * 1979). A spring k on that freedom keeps the matrix regular at a peak. The right-hand side takes
 * it out again: (K + k e e') dq = r + dFactor P + k e gap.
 */
public final class DisplacementControl implements LoadingPath {
  private final Structure structure;
  private final LoadControl loading;
  private final double[] pattern;
  private final int freedom;
  private final double origin;
  private final double[] spring = new double[1];
  private final Assembler.Scatter springPlace;
  private final boolean hasSpanLoads;
  private final double[] forces;
  private final double[] patternMotion;
  private double target;
  private double factor;
  private double committedFactor;

  /** Takes the displacement from which targets are measured. */
  public DisplacementControl(
      Structure structure, Tangent tangent, double[] pattern, int freedom, double origin) {
    this.structure = structure;
    this.pattern = pattern.clone();
    this.freedom = freedom;
    this.origin = origin;
    loading = new LoadControl(structure, pattern);
    spring[0] = 10 * tangent.freedomScale(freedom);
    for (int i = 0; i < tangent.scales().length; i++) {
      if (structure.constraints().freedomOf(i) == freedom) {
        spring[0] = 10 * tangent.scales()[i];
      }
    }
    springPlace = structure.assembler().scatter(freedom);
    hasSpanLoads =
        structure.model().loads().stream()
            .anyMatch(load -> pattern[load.index()] != 0 && !load.spans().isEmpty());
    forces = new double[structure.freedoms().size()];
    patternMotion = new double[structure.constraints().size()];
  }

  /** Returns the committed factor of the pattern. */
  public double factor() {
    return committedFactor;
  }

  @Override
  public void begin(double from, double to) {
    target = origin + to;
    factor = committedFactor;
  }

  @Override
  public void commit() {
    committedFactor = factor;
  }

  @Override
  public void addStiffness(SparseMatrix matrix) {
    springPlace.add(spring, matrix);
  }

  @Override
  public boolean refactored(Tangent tangent) {
    structure.loads().nodal(pattern, forces);
    if (hasSpanLoads && !addSpanLoads()) {
      return false;
    }
    structure.constraints().reduce(forces, patternMotion);
    tangent.solve(patternMotion, patternMotion);
    return true;
  }

  /** What span loads put on the nodes depends on the hinges, so it is found by a difference. */
  private boolean addSpanLoads() {
    double step = 1e-4 * (factor == 0 ? 1 : factor);
    loading.apply(factor + step);
    boolean sound = structure.evaluate();
    Vectors.addScaled(-1 / step, structure.resisting(), forces);
    loading.apply(factor);
    sound = sound && structure.evaluate();
    Vectors.addScaled(1 / step, structure.resisting(), forces);
    return sound;
  }

  /** Returns whether the pattern moves the controlled freedom, by more than rounding. */
  public boolean patternMovesFreedom(Tangent tangent) {
    double energy = 0;
    for (int i = 0; i < patternMotion.length; i++) {
      energy += tangent.scales()[i] * patternMotion[i] * patternMotion[i];
    }
    return spring[0] * Math.pow(structure.constraints().expand(patternMotion, freedom), 2)
        > 1e-24 * energy;
  }

  private double gap() {
    return target - structure.motion().displacements()[freedom];
  }

  @Override
  public void correct(Tangent tangent, double[] residual, double[] change) {
    Constraints constraints = structure.constraints();
    System.arraycopy(residual, 0, change, 0, residual.length);
    constraints.addForce(freedom, spring[0] * gap(), change);
    tangent.solve(change, change);
    double factorChange =
        (gap() - constraints.expand(change, freedom)) / constraints.expand(patternMotion, freedom);
    for (int i = 0; i < residual.length; i++) {
      change[i] += factorChange * patternMotion[i];
    }
    change[residual.length] = factorChange;
  }

  @Override
  public void move(double change) {
    factor += change;
    loading.apply(factor);
  }

  @Override
  public boolean isOnTarget() {
    double step = target - structure.motion().committed()[freedom];
    return Math.abs(gap()) <= 1e-6 * Math.abs(step) + 1e-12 * Math.abs(target);
  }
}
