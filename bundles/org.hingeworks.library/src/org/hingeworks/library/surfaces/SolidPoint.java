package org.hingeworks.library.surfaces;

import java.util.List;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Vectors;

/** The material at one point of a solid. Tensors are written as in a {@link Flow}. */
final class SolidPoint {
  private static final int SIZE = Flow.SIZE;
  private static final int ACROSS = 2;
  private static final int MOST_ITERATIONS = 200;
  final double[] strain = new double[SIZE];
  final double[] stress = new double[SIZE];
  final double[] tangent = new double[SIZE * SIZE];
  private final Plasticity material;
  private final List<Flow> flows;
  private final boolean planeStress;
  private final double[] deviator = new double[SIZE];
  private final double[] before = new double[SIZE];

  /** The strain, and then the history of each component. */
  private final double[] committed;

  private final double[] trial;

  SolidPoint(Plasticity material, List<Flow> flows, boolean planeStress) {
    this.material = material;
    this.flows = flows;
    this.planeStress = planeStress;
    committed = new double[SIZE + Flow.STATE * flows.size()];
    trial = committed.clone();
  }

  /**
   * Responds to {@link #strain}. In plane stress it finds the strain across, for the summed stress.
   */
  boolean respond() {
    if (!planeStress) {
      evaluate();
      return true;
    }
    double stiffest = material.bulk() + 4 * material.shear() / 3;
    strain[ACROSS] =
        committed[ACROSS]
            - (1 - 2 * material.shear() / stiffest)
                * (strain[0] - committed[0] + strain[1] - committed[1]);
    for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      evaluate();
      if (Math.abs(stress[ACROSS])
          <= 1e-14 * stiffest * (Math.sqrt(Vectors.dot(strain, strain)) + plasticStrain()) + 1e-9) {
        condense();
        return true;
      }
      // The elastic slope is slower than the tangent, and cannot circle.
      strain[ACROSS] -= stress[ACROSS] / (iteration < 10 ? tangent[ACROSS * (SIZE + 1)] : stiffest);
    }
    return false;
  }

  private void condense() {
    for (int k = 0; k < tangent.length; k++) {
      if (k / SIZE != ACROSS && k % SIZE != ACROSS) {
        tangent[k] -=
            tangent[k / SIZE * SIZE + ACROSS]
                * tangent[ACROSS * SIZE + k % SIZE]
                / tangent[ACROSS * (SIZE + 1)];
      }
    }
    stress[ACROSS] = 0;
  }

  private void evaluate() {
    Vectors.copy(committed, trial);
    Vectors.copy(strain, trial, 0);
    for (int i = 0; i < SIZE; i++) {
      double normal = i < 3 ? 1 : 0;
      deviator[i] = strain[i] - normal * trace(strain) / 3;
      before[i] = committed[i] - normal * trace(committed) / 3;
      stress[i] = normal * material.bulk() * trace(strain);
      for (int j = 0; j < SIZE; j++) {
        tangent[i * SIZE + j] = j < 3 ? normal * material.bulk() : 0;
      }
    }
    for (int c = 0; c < flows.size(); c++) {
      flows.get(c).add(deviator, before, trial, SIZE + c * Flow.STATE, stress, tangent);
    }
  }

  private static double trace(double[] tensor) {
    return tensor[0] + tensor[1] + tensor[2];
  }

  void commit() {
    Vectors.copy(trial, committed);
  }

  void transfer(StateStream stream) {
    stream.transfer(committed);
  }

  double mises() {
    return Math.sqrt(
        Math.max(0, 1.5 * (Vectors.dot(stress, stress) - trace(stress) * trace(stress) / 3)));
  }

  /** Returns the committed effective plastic strain of the component that yields first. */
  double plasticStrain() {
    return committed[SIZE + SIZE];
  }

  /** Returns the energy per volume that elastic unloading would give back. */
  double energy() {
    return Math.pow(trace(stress), 2) / (18 * material.bulk())
        + Math.pow(mises(), 2) / (6 * material.shear());
  }
}
