package org.hingeworks.solver.strategy;

import java.util.List;
import org.hingeworks.numerics.Eigenpairs;
import org.hingeworks.numerics.Vectors;
import org.hingeworks.numerics.sparse.SparseMatrix;
import org.hingeworks.numerics.sparse.SparsePattern;
import org.hingeworks.solver.structure.Part;
import org.hingeworks.solver.structure.Structure;

/**
 * Constant viscous damping, C = a0 M + a1 K0. K0 is the stiffness of the unloaded frame with one
 * element for each member, so that damping does not depend on how members are divided.
 */
public final class Damping {
  private final double massFactor;
  private final double stiffnessFactor;
  private final Eigenpairs.Operator stiffness;
  private final SparseMatrix reduced;

  /** Takes whether K0 keeps only its rows and columns that have mass, as in FPHM-D. */
  public Damping(
      Structure structure, double massFactor, double stiffnessFactor, boolean massesOnly) {
    this.massFactor = massFactor;
    this.stiffnessFactor = stiffnessFactor;
    List<Part> parts = stiffnessFactor == 0 ? List.of() : structure.undividedAtRest();
    List<int[]> groups = parts.stream().map(Part::freedoms).toList();
    SparseMatrix full = new SparseMatrix(new SparsePattern(structure.freedoms().size(), groups));
    reduced = new SparseMatrix(structure.assembler().pattern());
    double[] masses = structure.inertia().masses();
    for (Part part : parts) {
      int[] freedoms = part.freedoms();
      double[] local = part.stiffness().clone();
      for (int i = 0; i < local.length; i++) {
        int row = freedoms[i / freedoms.length];
        int column = freedoms[i % freedoms.length];
        local[i] = massesOnly && masses[row] * masses[column] == 0 ? 0 : local[i];
        if (local[i] != 0) {
          full.add(row, column, local[i]);
        }
      }
      structure.assembler().scatter(freedoms).add(local, reduced);
    }
    stiffness = full.compacted();
  }

  double massFactor() {
    return massFactor;
  }

  double stiffnessFactor() {
    return stiffnessFactor;
  }

  /** Returns K0 on the freedoms. */
  Eigenpairs.Operator stiffness() {
    return stiffness;
  }

  /** Returns K0 on the equations. */
  SparseMatrix reducedStiffness() {
    return reduced;
  }

  /** Returns the share of critical damping in a mode of unit mass: x C x / 2 w. */
  public double ratio(double[] mode, double circularFrequency) {
    double[] forces = new double[mode.length];
    reduced.multiply(mode, forces);
    return (massFactor + stiffnessFactor * Vectors.dot(mode, forces)) / (2 * circularFrequency);
  }
}
