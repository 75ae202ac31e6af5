package org.hingeworks.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How one analysis went.
 *
 * @param message why it did not complete; otherwise empty
 * @param findings the lines of its closing summary
 */
public record Outcome(
    String name,
    String kind,
    Optional<String> after,
    Status status,
    String message,
    Effort effort,
    List<Peak> peaks,
    List<String> findings,
    List<String> warnings) {

  /** How an analysis ended. */
  public enum Status {
    COMPLETED,
    /** A limit of collapse was reached. That is a result, and no error. */
    COLLAPSED,
    STOPPED,
    CANCELLED,
    SKIPPED;

    /** Returns whether the analysis came to an end of its own. */
    public boolean isResult() {
      return this == COMPLETED || this == COLLAPSED;
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * What an analysis took.
   *
   * @param cuts how often a step was halved
   * @param balanceError the worst sum of loads, inertia and reactions, over the size of the forces
   * @param energyError the worst error in the balance of energy, over the largest energy
   */
  public record Effort(
      int steps,
      int iterations,
      int factorizations,
      int cuts,
      double balanceError,
      double energyError,
      double seconds) {
    public static final Effort NONE = new Effort(0, 0, 0, 0, 0, 0, 0);
  }
}
