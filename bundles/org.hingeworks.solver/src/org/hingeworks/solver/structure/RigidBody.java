package org.hingeworks.solver.structure;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.numerics.Vec3;
import org.hingeworks.prepare.PreparedModel;

/**
 * Nodes that follow a leader through finite rotations. One at d from the leader moves by the
 * leader's motion plus (R - I) d, and so by du + spin x R d in a small further motion.
 */
final class RigidBody {
  final int leader;
  final int[] followers;
  private final Vec3[] initial;
  private final Vec3[] arms;
  private final double[] arm = new double[3];
  private final double[] stiffness = new double[9];

  RigidBody(PreparedModel.Node leader, List<PreparedModel.Node> others) {
    this.leader = leader.index();
    followers = others.stream().mapToInt(PreparedModel.Node::index).toArray();
    initial =
        others.stream()
            .map(node -> new Vec3().load(node.position().minus(leader.position()).toArray(), 0))
            .toArray(Vec3[]::new);
    arms = Arrays.stream(initial).map(d -> new Vec3().set(d)).toArray(Vec3[]::new);
  }

  int[] leaderTurns() {
    return IntStream.range(3, 6).map(i -> Freedoms.PER_NODE * leader + i).toArray();
  }

  /** Adds the relations for a small turn, in some directions. */
  void relate(Collection<Direction> directions, Relations relations) {
    int at = Freedoms.PER_NODE * leader;
    for (int n = 0; n < followers.length; n++) {
      initial[n].store(arm, 0);
      for (Direction direction : directions) {
        int i = direction.ordinal();
        int own = Freedoms.of(followers[n], direction);
        if (direction.isTranslation()) {
          relations.add(
              new int[] {own, at + i, at + 3 + (i + 1) % 3, at + 3 + (i + 2) % 3},
              1,
              -1,
              -arm[(i + 2) % 3],
              arm[(i + 1) % 3]);
        } else {
          relations.add(new int[] {own, at + i}, 1, -1);
        }
      }
    }
  }

  /** Sets the followers' translations for the leader's finite turn, and their rows of T. */
  void place(Motion motion, Constraints constraints) {
    double[] u = motion.displacements();
    int at = Freedoms.PER_NODE * leader;
    for (int n = 0; n < followers.length; n++) {
      int own = Freedoms.PER_NODE * followers[n];
      arms[n].rotate(motion.rotation(leader), initial[n]).store(arm, 0);
      u[own] = u[at] + arm[0] - initial[n].x;
      u[own + 1] = u[at + 1] + arm[1] - initial[n].y;
      u[own + 2] = u[at + 2] + arm[2] - initial[n].z;
      for (int i = 0; i < 3; i++) {
        for (int t = constraints.starts[own + i]; t < constraints.starts[own + i + 1]; t++) {
          int equation = constraints.equations[t];
          constraints.factors[t] =
              constraints.factor(at + i, equation)
                  + arm[(i + 2) % 3] * constraints.factor(at + 3 + (i + 1) % 3, equation)
                  - arm[(i + 1) % 3] * constraints.factor(at + 3 + (i + 2) % 3, equation);
        }
      }
    }
  }

  /** Returns the leader's stiffness in turning from forces g on the followers: (d.g) I - d g'. */
  double[] turningStiffness(double[] unbalance) {
    Arrays.fill(stiffness, 0);
    for (int n = 0; n < followers.length; n++) {
      arms[n].store(arm, 0);
      for (int j = 0; j < 3; j++) {
        double force = unbalance[Freedoms.PER_NODE * followers[n] + j];
        for (int i = 0; i < 3; i++) {
          stiffness[4 * i] += arm[j] * force;
          stiffness[3 * i + j] -= arm[i] * force;
        }
      }
    }
    return stiffness;
  }
}
