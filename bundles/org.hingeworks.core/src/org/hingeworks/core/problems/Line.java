package org.hingeworks.core.problems;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.typography.Typography;

/** A line of a user's file, with plain signs. Its number counts from 1. */
public record Line(String file, int number, String text) implements Source {
  private static final int MOST_QUOTED = 40;

  /** Returns all lines, the blank ones too. */
  public static List<Line> split(String file, String text) {
    List<Line> lines = new ArrayList<>();
    for (String line : Typography.plain(text).split("\n")) {
      lines.add(new Line(file, lines.size() + 1, line));
    }
    return lines;
  }

  @Override
  public Location location() {
    return new Location(file, number, 1, text.length());
  }

  public InputException refuse(String message) {
    return new InputException(ProblemCode.BAD_LINE, this, message);
  }

  /** Returns a user's text for a message: in quotes, and not too long. */
  public static String quoted(String text) {
    return "'"
        + (text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text)
        + "'";
  }
}
