package org.hingeworks.model.expansion;

import org.hingeworks.domain.Node;
import org.hingeworks.mechanics.element.NodeKind;

/** Tells where a kind of joint fits, which takes the mechanics of the members. */
@FunctionalInterface
public interface JointSites {
  /** Returns whether a kind fits at a node. The node's model has all its other elements by now. */
  boolean fits(NodeKind kind, Node node);
}
