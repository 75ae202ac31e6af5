package org.hingeworks.solver.strategy;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.numerics.Vectors;
import org.hingeworks.solver.structure.Part;
import org.hingeworks.solver.structure.Structure;

/**
 * The test of a residual. Forces count by their energy, force squared over the freedom's own
 * stiffness, so that units and the mix of forces and moments do not matter.
 */
final class Convergence {
  private final Structure structure;
  private final double tolerance;
  private final double[] flexibilities;
  private final double[] freedomFlexibilities;
  private double peak;
  private double allowed;

  Convergence(Structure structure, Tangent tangent, double tolerance) {
    this.structure = structure;
    this.tolerance = tolerance;
    flexibilities = Arrays.stream(tangent.scales()).map(scale -> 1 / scale).toArray();
    freedomFlexibilities = new double[structure.freedoms().size()];
    Arrays.setAll(freedomFlexibilities, i -> 1 / tangent.freedomScale(i));
  }

  double energy(double[] residual) {
    double sum = 0;
    for (int i = 0; i < residual.length; i++) {
      sum += residual[i] * residual[i] * flexibilities[i];
    }
    return sum;
  }

  /**
   * Sets what is allowed: the tolerance times the elements' forces. So that a weak action on a
   * heavily loaded frame is followed too, it is also held to 100 tolerances of the step's change.
   */
  void calibrate(double changeEnergy) {
    double forces = 0;
    List<Part> parts = structure.parts();
    for (int p = 0; p < parts.size(); p++) {
      forces += energy(parts.get(p));
    }
    forces = Math.max(forces, 1e-4 * peak);
    allowed = tolerance * tolerance * Math.max(1e-3 * forces, Math.min(forces, 1e4 * changeEnergy));
  }

  private double energy(Part part) {
    double[] forces = part.forces();
    int[] freedoms = part.freedoms();
    double sum = 0;
    for (int i = 0; i < forces.length; i++) {
      sum += forces[i] * forces[i] * freedomFlexibilities[freedoms[i]];
    }
    return sum;
  }

  /** Remembers the size of converged forces, for when the frame is unloaded again. */
  void converged() {
    peak = Math.max(peak, allowed / (tolerance * tolerance));
  }

  double allowed() {
    return allowed;
  }

  /** Returns the freedom with the worst residual. */
  int worst(double[] residual) {
    double[] scaled = new double[residual.length];
    Arrays.setAll(scaled, i -> residual[i] * Math.sqrt(flexibilities[i]));
    return structure.constraints().freedomOf(Vectors.largest(scaled));
  }
}
