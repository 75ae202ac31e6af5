package org.hingeworks.mechanics.element;

import java.util.List;
import org.hingeworks.core.geometry.Vector3;

/**
 * The elements of one member. Its start is node 0, its end node 1, and inner nodes count from 2.
 * The corners of its site follow those.
 *
 * @param innerNodes in order from the start
 */
public record Mesh(List<InnerNode> innerNodes, List<Element> elements) {
  /** A node that the member adds, and its distance along the member. */
  public record InnerNode(Vector3 position, double distance) {}
}
