package org.hingeworks.core.problems;

/**
 * A stretch of a user's file.
 *
 * @param line counted from 1, or 0 for the file as a whole
 * @param column counted from 1
 * @param length in characters
 */
public record Location(String file, int line, int column, int length) implements Source {
  /** Returns the location that stands for a whole file. */
  public static Location of(String file) {
    return new Location(file, 0, 0, 0);
  }

  @Override
  public Location location() {
    return this;
  }

  @Override
  public String toString() {
    return file + ":" + Math.max(line, 1) + ":" + Math.max(column, 1);
  }
}
