package org.hingeworks.solver.analyses.modal;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.solver.linear.Modes;
import org.hingeworks.solver.structure.Structure;

/**
 * One component of the ground's motion, whose unit acceleration gives the freedoms r.
 *
 * @param forces M r, on the equations
 * @param mass r' M r, over the freedoms that are free
 * @param behaviour the factor q by which its spectrum has been reduced, or 1
 */
record SpectrumComponent(
    double[] forces, double mass, DoubleUnaryOperator spectrum, double behaviour) {
  static SpectrumComponent of(
      Structure structure, double[] influence, DoubleUnaryOperator spectrum, double behaviour) {
    double[] forces = new double[structure.constraints().size()];
    double[] masses = structure.inertia().masses();
    double mass = 0;
    for (int i = 0; i < masses.length; i++) {
      if (structure.constraints().isFree(i)) {
        structure.constraints().addForce(i, masses[i] * influence[i], forces);
        mass += masses[i] * influence[i] * influence[i];
      }
    }
    return new SpectrumComponent(forces, mass, spectrum, behaviour);
  }

  private double participation(Modes modes, int mode) {
    return Vectors.dot(forces, modes.shape(mode));
  }

  /** Returns the peak of a mode of unit mass: its participation times Sa over w squared. */
  double amplitude(Modes modes, int mode) {
    double w = modes.circularFrequency(mode);
    return participation(modes, mode) * spectrum.applyAsDouble(2 * Math.PI / w) / (w * w);
  }

  double massShare(Modes modes) {
    return IntStream.range(0, modes.count())
        .mapToDouble(mode -> Math.pow(participation(modes, mode), 2) / mass)
        .sum();
  }
}
