package org.hingeworks.mechanics.element;

import java.util.List;

/**
 * The elements of one member. The member's start is node 0, its end node 1, and its inner nodes
 * count from 2. The corners of its site follow those.
 *
 * @param innerNodes in order from the start
 */
public record ElementMesh(List<Mesh.InnerNode> innerNodes, List<FiniteElement> elements) {
  /** Returns the mesh of a member that is one element. */
  public static ElementMesh of(FiniteElement element) {
    return new ElementMesh(List.of(), List.of(element));
  }
}
