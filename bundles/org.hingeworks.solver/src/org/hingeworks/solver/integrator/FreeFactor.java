package org.hingeworks.solver.integrator;

import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.linear.Tangent;
import org.hingeworks.solver.structure.Structure;

/** A path on which the factor of a pattern is an unknown, tied to the motion by one constraint. */
abstract class FreeFactor implements LoadingPath {
  final Structure structure;
  public final LoadControl loading;

  /** The pattern on the equations, and the motion that the last factors give for it. */
  final double[] patternForces;

  final double[] patternMotion;

  private final double[] forces;

  FreeFactor(Structure structure, LoadControl loading) {
    this.structure = structure;
    this.loading = loading;

    forces = new double[structure.freedoms().size()];
    patternForces = new double[structure.constraints().size()];
    patternMotion = new double[patternForces.length];
  }

  @Override
  public boolean actsOnElements() {
    return loading.actsOnElements();
  }

  @Override
  public boolean refactored(Tangent tangent) {
    structure.loads().nodal(loading.pattern(), forces);
    if (actsOnElements() && !addElementLoads()) {
      return false;
    }
    structure.constraints().reduce(forces, patternForces);
    tangent.solve(patternForces, patternMotion);
    return true;
  }

  /** What span loads put on the nodes depends on the hinges, so it is found by a difference. */
  private boolean addElementLoads() {
    double factor = loading.factor();
    double step = 1e-4 * (factor == 0 ? 1 : factor);
    loading.apply(factor + step);
    boolean sound = structure.evaluate();
    Vectors.addScaled(-1 / step, structure.resisting(), forces);
    loading.apply(factor);
    sound = sound && structure.evaluate();
    Vectors.addScaled(1 / step, structure.resisting(), forces);
    return sound;
  }

  /** Adds a change of the factor, and the motion that goes with it, to a change. */
  final void addFactor(double factorChange, double[] change) {
    for (int i = 0; i < patternMotion.length; i++) {
      change[i] += factorChange * patternMotion[i];
    }
    change[patternMotion.length] = factorChange;
  }

  @Override
  public void move(double change) {
    loading.apply(loading.factor() + change);
  }
}
