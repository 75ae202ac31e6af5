package org.hingeworks.mechanics.formulation;

/** Gives each element of a member new hinges. */
@FunctionalInterface
public interface HingePlan {
  void addTo(HingeSite site);

  /**
   * Returns the places of the hinges of an element that has them at its nodes. Where two elements
   * meet, the second has the hinge, so that no node lies between two.
   */
  static double[] atNodes(HingeSite site) {
    return site.isOuter(1) ? new double[] {0, 1} : new double[] {0};
  }

  /** Returns the places between the nodes that are watched. */
  static double[] inSpan() {
    return new double[] {0.25, 0.5, 0.75};
  }
}
