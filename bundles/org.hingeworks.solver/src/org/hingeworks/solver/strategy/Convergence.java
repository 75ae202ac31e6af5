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
  /** Elements are solved this much more closely than the structure. */
  private static final double ELEMENT_SHARE = 0.3;

  /** The least share of the forces' energy that a step is judged against. */
  private static final double LEAST_SHARE = 1e-3;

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
    structure.setTolerance(ELEMENT_SHARE * tolerance * Math.sqrt(LEAST_SHARE));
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
    double share = forces > 0 ? Math.max(LEAST_SHARE, Math.min(1, 1e4 * changeEnergy / forces)) : 1;
    allowed = tolerance * tolerance * share * forces;
    structure.setTolerance(ELEMENT_SHARE * tolerance * Math.sqrt(share));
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
