package org.hingeworks.mechanics.element;

/** A place where an element can yield, and a live view of its committed state. */
public interface Hinge {
  /** A section counts as a hinge once this share of its area has yielded. */
  double HINGE_SHARE = 0.75;

  /** Returns a word or two, such as "start" or "end connection y". */
  String place();

  /** Returns the distance along the member. */
  double distance();

  /** Returns the share of the area that has ever yielded, in the worst section of this place. */
  double yieldedShare();

  /**
   * Returns the plastic elongation (0), or the plastic rotation about local y (1) or z (2). A
   * rotation is zero until something here has yielded.
   */
  double plastic(int component);

  /**
   * Returns all the rotation about local y (1) or z (2) that this place adds to the uncracked
   * elastic member: that of cracking and of an elastic connection, and the plastic one.
   */
  default double totalRotation(int component) {
    return plastic(component);
  }

  /** Returns whether a section of fibres lies at this very place. */
  default boolean hasFibres() {
    return false;
  }

  /**
   * Writes that section's five strains, from which those of its fibres follow: axial strain,
   * curvature about y and about z, warping curvature, and rate of twist. They are zero at first.
   */
  default void sectionStrains(double[] values, int at) {}
}
