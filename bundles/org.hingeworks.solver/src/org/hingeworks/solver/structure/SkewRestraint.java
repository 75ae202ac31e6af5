package org.hingeworks.solver.structure;

import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.numerics.dense.Vectors;

/**
 * One direction of a support with axes of its own.
 *
 * @param direction as the support names it
 * @param variable the fixed variable that equals the node's motion along the axis
 */
record SkewRestraint(int node, Direction direction, Vector3 axis, int variable) {
  /** Returns the node's freedom along, or about, a global axis. */
  int freedom(int globalAxis) {
    return Freedoms.PER_NODE * node + direction.ordinal() / 3 * 3 + globalAxis;
  }

  /** The largest component comes first, and so becomes dependent. */
  void relate(Relations relations) {
    int i = Vectors.largest(axis.toArray());
    int j = (i + 1) % 3;
    int k = (i + 2) % 3;
    relations.add(
        new int[] {freedom(i), freedom(j), freedom(k), variable},
        axis.get(i),
        snapped(j),
        snapped(k),
        -1);
  }

  private double snapped(int index) {
    return Math.abs(axis.get(index)) < 1e-12 ? 0 : axis.get(index);
  }
}
