package org.hingeworks.verification.statics;

import java.util.List;
import java.util.Optional;

/**
 * One analysis of a frame.
 *
 * @param after the analysis that it starts from, or nothing for the unloaded frame
 * @param loads those that it raises by its load factor
 * @param tolerance the share of the forces by which its solution may be out of balance
 * @param isLight whether it and all before it stay far below the frame's strength
 */
record Stage(
    String name,
    String kind,
    Optional<Stage> after,
    List<String> loads,
    double tolerance,
    boolean isLight) {
  /** The name that stands for lateral forces in proportion to the masses, of one unit in all. */
  static final String BY_MASS = "by mass";

  /** The name of a history whose damping forces, which no file gives, upset its statics. */
  static final String DAMPED = "Damped";

  boolean hasSteps() {
    return !kind.matches("modal|spectrum|buckling");
  }
}
