package org.hingeworks.solver.storeys;

import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.prepare.PreparedModel;

/**
 * A piece of a column or of a wall's edge, or a whole one between two floors.
 *
 * @param member the name of the member, or of the highest of several
 * @param isColumn whether it shows a floor by ending, as a column does and a wall's edge does not
 */
public record Upright(
    String member, PreparedModel.Node foot, PreparedModel.Node top, boolean isColumn) {
  static Upright between(
      String member, PreparedModel.Node a, PreparedModel.Node b, boolean isColumn) {
    return a.position().z() < b.position().z()
        ? new Upright(member, a, b, isColumn)
        : new Upright(member, b, a, isColumn);
  }

  /** Returns the angle between the line through two nodes and the horizontal, in degrees. */
  static double slope(PreparedModel.Node a, PreparedModel.Node b) {
    Vector3 span = b.position().minus(a.position());
    return Math.toDegrees(Math.atan2(Math.abs(span.z()), Math.hypot(span.x(), span.y())));
  }

  public double height() {
    return top.position().z() - foot.position().z();
  }
}
