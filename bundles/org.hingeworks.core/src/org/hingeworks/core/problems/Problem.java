package org.hingeworks.core.problems;

/** One message about the input: where, what is wrong, and the remedy. */
public record Problem(Location location, boolean isError, String message) {
  @Override
  public String toString() {
    return location + ": " + (isError ? "error: " : "warning: ") + message;
  }
}
