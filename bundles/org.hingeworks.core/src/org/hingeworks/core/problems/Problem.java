package org.hingeworks.core.problems;

import java.util.Map;

/**
 * One message about the input: where, what is wrong, and the remedy.
 *
 * @param data what a program needs to mend the fault, under the keys that are declared here
 */
public record Problem(
    Location location,
    boolean isError,
    String message,
    ProblemCode code,
    Map<String, String> data) {
  /** The key of the word that was most likely meant. */
  public static final String SUGGESTION = "suggestion";

  /** The key of a unit of the dimension that a number must have. */
  public static final String UNIT = "unit";

  /** The key of the names of the missing parameters, with commas between them. */
  public static final String PARAMETERS = "parameters";

  /** The key of the number of further times that a loop or a selection repeats the fault. */
  public static final String REPEATS = "repeats";

  /** Makes a problem that has no code of its own. */
  public Problem(Location location, boolean isError, String message) {
    this(
        location,
        isError,
        message,
        isError ? ProblemCode.BAD_INPUT : ProblemCode.DOUBTFUL_INPUT,
        Map.of());
  }

  /** Returns this problem at another place, with another message. */
  public Problem movedTo(Location place, String text) {
    return new Problem(place, isError, text, code, data);
  }

  @Override
  public String toString() {
    return location + ": " + (isError ? "error: " : "warning: ") + message;
  }
}
