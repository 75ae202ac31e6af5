package org.hingeworks.solver.structure;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.mechanics.element.StateStream;

/** Where an element's nodes stood when it was added, if it must be shown their motion since. */
final class Birth implements Stateful {
  private double[] displacements = {};
  private double[] rotations = {};
  private double[][] turns = {};

  void take(double[] present, List<double[]> nodeRotations) {
    displacements = present.clone();
    rotations = nodeRotations.stream().flatMapToDouble(Arrays::stream).toArray();
    turns = new double[nodeRotations.size()][9];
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

  @Override
  public void transfer(StateStream stream) {
    displacements = Stateful.resizing(displacements, stream);
    rotations = Stateful.resizing(rotations, stream);
    turns = new double[rotations.length / 9][9];
  }
}
