package org.hingeworks.solver.structure;

import org.hingeworks.core.geometry.Vector3;

/** Sums forces and moments about a point, into six values of an array. */
public record ForceSum(Structure structure, Vector3 point, double[] values, int at) {
  /**
   * Adds a force or a moment on one of the six rigid freedoms of a node.
   *
   * @param displaced whether a force acts where the node has moved to
   */
  public void add(int freedom, double force, boolean displaced) {
    int direction = freedom % Freedoms.PER_NODE;
    if (direction < 3) {
      int node = freedom / Freedoms.PER_NODE;
      Vector3 position = structure.points().get(node).position();
      add(node, position, Vector3.axis(direction).times(force), displaced);
    } else {
      values[at + direction] += force;
    }
  }

  /** Adds span loads under the present factors, if their member is there. */
  public void add(SpanLoads.Lump lump) {
    if (lump.element().isPresent()) {
      Vector3 force = lump.force().times(structure.loads().factors()[lump.loadCase()]);
      add(lump.node(), lump.position(), force, lump.element().isSecondOrder());
    }
  }

  private void add(int node, Vector3 position, Vector3 force, boolean displaced) {
    double[] u = structure.motion().displacements();
    int first = Freedoms.PER_NODE * node;
    Vector3 moved = displaced ? new Vector3(u[first], u[first + 1], u[first + 2]) : Vector3.ZERO;
    Vector3 moment = position.minus(point).plus(moved).cross(force);
    for (int axis = 0; axis < 3; axis++) {
      values[at + axis] += force.get(axis);
      values[at + 3 + axis] += moment.get(axis);
    }
  }
}
