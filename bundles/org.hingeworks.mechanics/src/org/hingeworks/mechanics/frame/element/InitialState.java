package org.hingeworks.mechanics.frame.element;

import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.numerics.dense.Vectors;

/** The initial forces of one frame element, whose pull on its nodes is taken off again. */
final class InitialState {
  private final double[] deformations;
  private final double[] pull;
  private double energyAtRest;
  private double workOfPull;

  /** Makes the preload from the basic deformations that give the element those forces. */
  InitialState(double[] deformations, int freedoms) {
    this.deformations = deformations;
    pull = new double[freedoms];
  }

  /** Notes the forces on the nodes, and the stored energy, of the element at rest. */
  void hold(double[] forces, double energy) {
    Vectors.copy(forces, pull);
    energyAtRest = energy;
  }

  /** Adds the initial deformations to those that the nodes cause. */
  void addTo(double[] v) {
    Vectors.addScaled(1, deformations, v);
  }

  /** Subtracts the pull from the forces on the nodes. */
  void release(Trial trial, double[] forces) {
    Vectors.addScaled(-1, pull, forces);
    workOfPull = Vectors.dot(pull, trial.displacements());
  }

  /** Returns a stored energy as counted from the start, less the work of what holds the pull. */
  double sinceStart(double energy) {
    return energy - energyAtRest - workOfPull;
  }
}
