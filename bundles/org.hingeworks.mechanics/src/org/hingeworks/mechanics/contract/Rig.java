package org.hingeworks.mechanics.contract;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.FiniteElement;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.Trial;
import org.hingeworks.numerics.dense.Rotations;
import org.hingeworks.numerics.dense.Vectors;

/** Holds one element, and moves its nodes. */
final class Rig implements Trial {
  static final double STEP = 0.01;

  final FiniteElement element;
  final List<Freedom> freedoms;
  final double[] motion;
  private final double[][] rotations;

  /** The time that each trial takes. */
  double elapsed = STEP;

  Rig(FiniteElement element, int nodes) {
    this.element = element;
    freedoms = element.freedoms();
    motion = new double[freedoms.size()];
    rotations = new double[nodes][];
    Arrays.setAll(rotations, node -> Rotations.identity());
  }

  /** Returns 0 to 5 for the rigid motions, and -1 for any other freedom. */
  int direction(int freedom) {
    return Direction.RIGID_MOTIONS.stream()
        .map(Direction::word)
        .toList()
        .indexOf(freedoms.get(freedom).name());
  }

  /** Returns a node's three values from the direction on, out of an array over the freedoms. */
  Vector3 vector(double[] values, int node, int firstDirection) {
    Vector3 sum = Vector3.ZERO;
    for (int i = 0; i < values.length; i++) {
      int axis = direction(i) - firstDirection;
      if (freedoms.get(i).node() == node && axis >= 0 && axis < 3) {
        sum = sum.plus(Vector3.axis(axis).times(values[i]));
      }
    }
    return sum;
  }

  /** Adds a share of a change. The rotations of a node act as one rotation vector. */
  void move(double share, double[] change) {
    Vectors.addScaled(share, change, motion);
    for (int node = 0; node < rotations.length; node++) {
      Vector3 spin = vector(change, node, 3).times(share);
      Rotations.turn(spin.x(), spin.y(), spin.z(), rotations[node], rotations[node]);
    }
  }

  double[] forces() {
    double[] forces = new double[motion.length];
    Expect.that(element.update(this, forces), "The element finds no state");
    return forces;
  }

  /** Returns the forces a change away, and goes back. */
  double[] forcesAfter(double share, double[] change) {
    move(share, change);
    double[] forces = forces();
    move(-share, change);
    return forces;
  }

  double[] tangent() {
    double[] stiffness = new double[motion.length * motion.length];
    element.tangent(stiffness);
    return stiffness;
  }

  @Override
  public double[] displacements() {
    return motion;
  }

  @Override
  public double[] rotation(int node) {
    return rotations[node];
  }

  @Override
  public double elapsed() {
    return elapsed;
  }

  @Override
  public double tolerance() {
    return 1e-11;
  }
}
