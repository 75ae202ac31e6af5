package org.hingeworks.mechanics.frame.basic;

import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.mechanics.element.Axes;

/**
 * Where one element lies in its member.
 *
 * @param from the distance along the member at which the flexible part starts
 * @param axes the principal axes of its section
 * @param startArm from the start node to the flexible part
 * @param index its place among the member's {@code count} elements, from 0
 */
public record ElementPosition(
    int startNode,
    int endNode,
    double from,
    double to,
    double length,
    Axes axes,
    Vector3 startArm,
    Vector3 endArm,
    int index,
    int count) {
  /** Returns whether this is the member's first element, which takes the loads before it too. */
  public boolean first() {
    return index == 0;
  }

  /** Returns whether this is the member's last element, which takes the loads after it too. */
  public boolean last() {
    return index == count - 1;
  }

  /** Returns the distance along the member of a share of this element's length. */
  public double distance(double share) {
    return share == 1 ? to : from + share * (to - from);
  }

  /** Returns the part along its axis of the line from node to node. */
  public Vector3 span() {
    return axes.x().times(length + startArm.minus(endArm).dot(axes.x()));
  }

  public double share(double distance) {
    return (distance - from) / (to - from);
  }
}
