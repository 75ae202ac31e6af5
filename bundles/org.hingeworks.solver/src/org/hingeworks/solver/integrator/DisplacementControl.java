package org.hingeworks.solver.integrator;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Assembler;
import org.hingeworks.solver.structure.Constraints;
import org.hingeworks.solver.structure.GeneralisedDisplacement;
import org.hingeworks.solver.structure.Structure;

/**
 * Prescribes a sum of displacements, e q, and solves for the factor of a pattern P (Batoz and
 * Dhatt, 1979). A spring k on that sum keeps the matrix regular at a peak. The right-hand side
 * takes it out again: (K + k e e') dq = r + dFactor P + k e gap.
 */
public final class DisplacementControl extends FreeFactor {
  private final GeneralisedDisplacement generalised;
  private final double origin;
  private final double spring;
  private final double[] springMatrix;
  private final Assembler.Scatter springPlace;
  private double target;
  private double near;

  /** Starts the control of a displacement, whose targets are measured from an origin. */
  public DisplacementControl(
      Structure structure,
      Tangent tangent,
      LoadControl loading,
      GeneralisedDisplacement generalised,
      double origin) {
    super(structure, loading);
    this.generalised = generalised;
    this.origin = origin;
    double[] onEquations = new double[patternMotion.length];
    generalised.addForce(structure.constraints(), 1, onEquations);
    spring =
        10
            / IntStream.range(0, onEquations.length)
                .mapToDouble(i -> onEquations[i] * onEquations[i] / tangent.scales()[i])
                .sum();
    double[] weights = generalised.weights();
    springMatrix = new double[weights.length * weights.length];
    Arrays.setAll(
        springMatrix, i -> spring * weights[i / weights.length] * weights[i % weights.length]);
    springPlace = structure.assembler().scatter(generalised.freedoms());
  }

  @Override
  public void begin(double from, double to) {
    target = origin + to;
    near = 1e-6 * Math.abs(to - from) + 1e-11 * (Math.abs(target) + Math.abs(origin)) + 1e-15;
  }

  @Override
  public void addStiffness(SparseMatrix matrix) {
    springPlace.add(springMatrix, matrix);
  }

  /** Returns whether the pattern moves what is controlled, by more than rounding. */
  public boolean patternMovesFreedom(Tangent tangent) {
    double energy = 0;
    for (int i = 0; i < patternMotion.length; i++) {
      energy += tangent.scales()[i] * patternMotion[i] * patternMotion[i];
    }
    return spring * Math.pow(generalised.change(structure.constraints(), patternMotion), 2)
        > 1e-24 * energy;
  }

  /** Returns the trial value of the path's parameter. */
  public double position() {
    return generalised.of(structure.motion().displacements()) - origin;
  }

  private double gap() {
    return target - generalised.of(structure.motion().displacements());
  }

  @Override
  public void correct(Tangent tangent, double[] residual, double[] change) {
    Constraints constraints = structure.constraints();
    Vectors.copy(residual, change, 0);
    generalised.addForce(constraints, spring * gap(), change);
    tangent.solve(change, change);
    addFactor(
        (gap() - generalised.change(constraints, change))
            / generalised.change(constraints, patternMotion),
        change);
  }

  @Override
  public boolean isOnTarget() {
    return Math.abs(gap()) <= near;
  }
}
