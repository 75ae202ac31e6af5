package org.hingeworks.core.kinds;

/** What a link does in a structure. A link is an element of two nodes that is no frame member. */
public enum LinkType {
  /** A stiffness between its nodes. */
  SPRING,

  /** A stiffness that acts only once a gap has closed or a slack has been taken up. */
  GAP,

  /** A force that follows the velocity. */
  DAMPER,

  /** A device that carries weight and lets what stands on it slide: a plane of isolation. */
  BEARING;

  /** A kind of element implements this to say that its elements are links. */
  public interface Declared {
    /** Returns what the kind's links do. */
    LinkType linkType();
  }
}
