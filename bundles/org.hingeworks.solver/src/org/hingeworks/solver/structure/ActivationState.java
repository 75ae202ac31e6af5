package org.hingeworks.solver.structure;

import org.hingeworks.mechanics.element.StateStream;

/** Where an element's nodes stood when it was added, if it must be shown their motion since. */
final class ActivationState {
  /** The state of an element that has always been there. */
  static final ActivationState NONE = new ActivationState(new double[0], new double[0]);

  private final double[] displacements;
  private final double[] rotations;
  private final double[][] turns;

  /** Notes the displacements, and the nodes' rotation matrices one after another. */
  ActivationState(double[] displacements, double[] rotations) {
    this.displacements = displacements;
    this.rotations = rotations;
    turns = new double[rotations.length / 9][9];
  }

  void measureFrom(double[] totals) {
    for (int i = 0; i < displacements.length; i++) {
      totals[i] -= displacements[i];
    }
  }

  /** Returns R times the transpose of what R was then. */
  double[] turnSince(int node, double[] rotation) {
    if (turns.length == 0) {
      return rotation;
    }
    for (int i = 0; i < 9; i++) {
      int row = i / 3 * 3;
      int then = 9 * node + i % 3 * 3;
      turns[node][i] =
          rotation[row] * rotations[then]
              + rotation[row + 1] * rotations[then + 1]
              + rotation[row + 2] * rotations[then + 2];
    }
    return turns[node];
  }

  /** Returns this state when saving, and the saved state when restoring. */
  ActivationState transfer(StateStream stream) {
    double[] moved = Stateful.resizing(displacements, stream);
    double[] turned = Stateful.resizing(rotations, stream);
    return moved.length == 0 ? NONE : new ActivationState(moved, turned);
  }
}
