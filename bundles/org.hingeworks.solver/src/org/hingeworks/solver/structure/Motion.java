package org.hingeworks.solver.structure;

import java.util.Arrays;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.StateStream;
import org.hingeworks.numerics.dense.Rotations;
import org.hingeworks.numerics.dense.Vectors;

/**
 * The displacements of all freedoms, and the finite rotation of each node. A step turns a node from
 * its committed rotation by the change of its three rotational freedoms, as one rotation vector.
 */
public final class Motion {
  private double[] trial = {};
  private double[] committed = {};
  private final double[][] rotations;
  private final double[][] committedRotations;

  /** Whether a time history is under way, and the time from the committed state to the trial. */
  private boolean timed;

  private double elapsed = Double.POSITIVE_INFINITY;

  Motion(int nodes) {
    rotations = new double[nodes][];
    committedRotations = new double[nodes][];
    Arrays.setAll(rotations, node -> Rotations.identity());
    Arrays.setAll(committedRotations, node -> Rotations.identity());
  }

  /** Makes room for the freedoms, once the elements have asked for them. */
  void allocate(int freedoms) {
    trial = new double[freedoms];
    committed = new double[freedoms];
  }

  /** Returns the live trial displacements. */
  public double[] displacements() {
    return trial;
  }

  /** Returns the live committed displacements. */
  public double[] committed() {
    return committed;
  }

  /** Lets time pass from the committed state, for the next move. In statics it is infinite. */
  public void elapse(double time) {
    timed = Double.isFinite(time);
    elapsed = time;
  }

  double elapsed() {
    return elapsed;
  }

  /** Goes back to the committed instant. A probe of the stiffness leaves rates out. */
  void rewind(boolean probes) {
    elapsed = timed && !probes ? 0 : Double.POSITIVE_INFINITY;
  }

  double[] rotation(int node) {
    return rotations[node];
  }

  /** Returns a vector that is fixed to a node, as the node's trial rotation has turned it. */
  public Vector3 turned(int node, Vector3 vector) {
    double[] r = rotations[node];
    return new Vector3(
        r[0] * vector.x() + r[1] * vector.y() + r[2] * vector.z(),
        r[3] * vector.x() + r[4] * vector.y() + r[5] * vector.z(),
        r[6] * vector.x() + r[7] * vector.y() + r[8] * vector.z());
  }

  void turnNodes() {
    for (int node = 0; node < rotations.length; node++) {
      int at = Freedoms.of(node, Direction.RX);
      Rotations.turn(
          trial[at] - committed[at],
          trial[at + 1] - committed[at + 1],
          trial[at + 2] - committed[at + 2],
          committedRotations[node],
          rotations[node]);
    }
  }

  /** Returns the rotational freedom that has changed most since the last commit. */
  public int largestTurn() {
    int best = Freedoms.of(0, Direction.RX);
    double most = 0;
    for (int node = 0; node < rotations.length; node++) {
      for (int i = Freedoms.of(node, Direction.RX); i <= Freedoms.of(node, Direction.RZ); i++) {
        if (Math.abs(trial[i] - committed[i]) > most) {
          most = Math.abs(trial[i] - committed[i]);
          best = i;
        }
      }
    }
    return best;
  }

  void commit() {
    rewind(false);
    Vectors.copy(trial, committed);
    for (int node = 0; node < rotations.length; node++) {
      Vectors.copy(rotations[node], committedRotations[node]);
    }
  }

  void transfer(StateStream stream) {
    stream.transfer(committed);
    timed = stream.transfer(timed ? 1 : 0) > 0;
    for (double[] rotation : committedRotations) {
      stream.transfer(rotation);
    }
  }
}
