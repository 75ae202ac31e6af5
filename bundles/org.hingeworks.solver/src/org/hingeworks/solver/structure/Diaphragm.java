package org.hingeworks.solver.structure;

import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.prepare.PreparedModel;

/**
 * A rigid floor. It has three variables of its own: the motion of its centre along x and y, and its
 * turn. A node at (dx, dy) from the centre moves by that, plus (R(turn) - I) (dx, dy).
 */
final class Diaphragm {
  /** The index of its x; y and the turn follow. */
  final int first;

  final int[] nodes;
  private final double[] dx;
  private final double[] dy;

  Diaphragm(int first, Collection<PreparedModel.Node> floor, double nearness) {
    this.first = first;
    nodes = floor.stream().mapToInt(PreparedModel.Node::index).toArray();
    dx = fromCentre(floor, 0, nearness);
    dy = fromCentre(floor, 1, nearness);
  }

  private static double[] fromCentre(
      Collection<PreparedModel.Node> floor, int axis, double nearness) {
    double[] places = floor.stream().mapToDouble(node -> node.position().get(axis)).toArray();
    double mean = Arrays.stream(places).average().orElse(0);
    return Arrays.stream(places).map(x -> Math.abs(x - mean) <= nearness ? 0 : x - mean).toArray();
  }

  IntStream variables() {
    return IntStream.range(first, first + 3);
  }

  /** Returns the freedoms that the floor governs: x, y and rz of each node. */
  IntStream freedoms() {
    return Arrays.stream(nodes)
        .flatMap(n -> IntStream.of(x(n), x(n) + 1, Freedoms.of(n, Direction.RZ)));
  }

  private static int x(int node) {
    return Freedoms.of(node, Direction.X);
  }

  /** Adds the relations for a small turn. */
  void relate(Relations relations) {
    for (int i = 0; i < nodes.length; i++) {
      relations.add(new int[] {x(nodes[i]), first, first + 2}, 1, -1, dy[i]);
      relations.add(new int[] {x(nodes[i]) + 1, first + 1, first + 2}, 1, -1, -dx[i]);
      relations.add(new int[] {Freedoms.of(nodes[i], Direction.RZ), first + 2}, 1, -1);
    }
  }

  /** Sets the nodes' displacements for a finite turn, and their derivatives by it. */
  void place(double[] centre, int at, double[] displacements, int[] starts, double[] factors) {
    double sine = Math.sin(centre[at + 2]);
    double versine = 2 * Math.pow(Math.sin(centre[at + 2] / 2), 2);
    for (int i = 0; i < nodes.length; i++) {
      int x = x(nodes[i]);
      double alongX = -versine * dx[i] - sine * dy[i];
      double alongY = sine * dx[i] - versine * dy[i];
      displacements[x] = centre[at] + alongX;
      displacements[x + 1] = centre[at + 1] + alongY;
      factors[starts[x] + 1] = -(dy[i] + alongY);
      factors[starts[x + 1] + 1] = dx[i] + alongX;
    }
  }

  /** Returns the stiffness in turning that comes from the forces on the nodes. */
  double turningStiffness(double[] unbalance, int[] starts, double[] factors) {
    double sum = 0;
    for (int node : nodes) {
      int x = x(node);
      sum += unbalance[x] * factors[starts[x + 1] + 1] - unbalance[x + 1] * factors[starts[x] + 1];
    }
    return sum;
  }
}
