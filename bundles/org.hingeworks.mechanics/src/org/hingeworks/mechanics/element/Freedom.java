package org.hingeworks.mechanics.element;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;

/**
 * A freedom that an element needs at one of its member's nodes. A node has just those that its
 * elements ask for.
 *
 * @param name the word of a {@link Direction}, or any other word for a freedom of a new sort
 * @param line zero if all elements at the node share the freedom; otherwise only those share it
 *     that give the same line, in either sense
 */
public record Freedom(int node, String name, Vector3 line) {
  /** Returns the freedoms of a node in the given directions. */
  public static List<Freedom> at(int node, List<Direction> directions) {
    List<Freedom> freedoms = new ArrayList<>();
    for (Direction direction : directions) {
      freedoms.add(new Freedom(node, direction.word(), Vector3.ZERO));
    }
    return freedoms;
  }
}
