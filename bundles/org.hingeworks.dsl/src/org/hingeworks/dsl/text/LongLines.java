package org.hingeworks.dsl.text;

import java.util.ArrayList;
import java.util.List;

/** Breaks long lists over several lines. */
final class LongLines {
  private LongLines() {}

  /**
   * Breaks a line after commas that stand outside all brackets. A line with a file name stays
   * whole.
   */
  static String wrap(String line, int width) {
    if (line.length() <= width || line.contains("\"")) {
      return line;
    }
    String indent = " ".repeat(line.length() - line.stripLeading().length() + 4);
    StringBuilder text = new StringBuilder();
    int lineStart = 0;
    for (String item : items(line)) {
      if (text.length() - lineStart + item.length() > width && !text.isEmpty()) {
        lineStart = text.append('\n').length();
        text.append(indent).append(item.stripLeading());
      } else {
        text.append(item);
      }
    }
    return text.toString();
  }

  /** Returns the pieces of a line, each up to and with its comma. */
  private static List<String> items(String line) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int at = 0; at < line.length(); at++) {
      char sign = line.charAt(at);
      depth += "([".indexOf(sign) >= 0 ? 1 : ")]".indexOf(sign) >= 0 ? -1 : 0;
      if (sign == ',' && depth == 0 || at == line.length() - 1) {
        items.add(line.substring(start, at + 1));
        start = at + 1;
      }
    }
    return items;
  }
}
