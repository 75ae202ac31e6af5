package org.hingeworks.core.kinds;

import org.hingeworks.core.geometry.Direction;

/** One direction of a named node. */
public record NodeFreedom(String node, Direction direction) {
  @Override
  public String toString() {
    return node + " " + direction.word();
  }
}
