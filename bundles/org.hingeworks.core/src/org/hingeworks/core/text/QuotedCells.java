package org.hingeworks.core.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hingeworks.core.problems.Line;

/**
 * Cells in double quotes, as in RFC 4180: they may hold separators, doubled quotes and line breaks.
 * A quote within a word, as in 12" pipe, or one that is never closed, is an ordinary sign.
 */
final class QuotedCells {
  private static final String SEPARATORS = ",;\t";
  private static final int MOST_LINES = 200;

  private QuotedCells() {}

  /** Returns the place of the quote that closes a cell whose text starts at a place, or -1. */
  static int closing(String text, int from) {
    int at = text.indexOf('"', from);
    while (at >= 0 && text.startsWith("\"", at + 1)) {
      at = text.indexOf('"', at + 2);
    }
    return at;
  }

  /** Returns the first quote from a place on that could start a cell, or -1. */
  private static int opening(String text, int from) {
    int at = text.indexOf('"', from);
    while (at > 0 && !isEdge(text, at - 1)) {
      at = text.indexOf('"', at + 1);
    }
    return at;
  }

  private static boolean isEdge(String text, int at) {
    return at == text.length() || (SEPARATORS + " ").indexOf(text.charAt(at)) >= 0;
  }

  /** Returns the text without the separators that stand in quotes. */
  static String masked(String text) {
    StringBuilder masked = new StringBuilder();
    int done = 0;
    for (int open = opening(text, 0); open >= 0; open = opening(text, done + 1)) {
      int close = closing(text, open + 1);
      if (close < 0) {
        break;
      }
      masked.append(text, done, open).append(text.substring(open, close).replaceAll("[,;\t]", ""));
      done = close;
    }
    return masked.append(text, done, text.length()).toString();
  }

  /** Returns the quote, from a place on, of a cell that the text leaves open; or -1. */
  private static int unclosed(String text, int from) {
    int open = opening(text, from);
    while (open >= 0 && closing(text, open + 1) >= 0) {
      open = opening(text, closing(text, open + 1) + 1);
    }
    return open;
  }

  /** Joins the lines of each row that has line breaks in a cell. It keeps its first number. */
  static List<Line> joined(List<Line> lines) {
    List<Line> rows = new ArrayList<>(lines.size());
    int next = 0;
    while (next < lines.size()) {
      Line first = lines.get(next);
      int last = lastLineOfRow(lines, next);
      rows.add(last == next ? first : asOne(lines.subList(next, last + 1)));
      next = last + 1;
    }
    return rows;
  }

  private static Line asOne(List<Line> lines) {
    String text = String.join(" ", lines.stream().map(Line::text).toList());
    return new Line(lines.get(0).file(), lines.get(0).number(), text);
  }

  private static int lastLineOfRow(List<Line> lines, int first) {
    int last = first;
    int open = unclosed(lines.get(first).text(), 0);
    for (int at = first + 1; open >= 0 && at < Math.min(lines.size(), first + MOST_LINES); at++) {
      String text = lines.get(at).text();
      int close = closing(text, 0);
      if (close >= 0) {
        if (close + 1 < text.length() && !text.substring(close + 1).matches("\\s*([,;\t].*)?")) {
          break;
        }
        refuseSwallowedRow(lines.get(last), open, lines.subList(last + 1, at + 1));
        last = at;
        open = unclosed(text, close + 1);
      }
    }
    return last;
  }

  /** Two stray quotes, such as ditto marks, would make a note of the rows between them. */
  private static void refuseSwallowedRow(Line start, int open, List<Line> inside) {
    int before = masked(start.text().substring(0, open)).split("[,;\t]", -1).length;
    for (Line line : inside) {
      String[] cells = line.text().replaceFirst("\".*", "").split("[,;\t]", -1);
      if (cells.length >= Math.max(2, before)
          && Arrays.stream(cells).filter(Spreadsheet::isNumber).count() >= 2) {
        throw start.refuse(
            "A quote opens a cell here that takes in line "
                + line.number()
                + ", which looks like a row. Close the quote on this line, or remove it.");
      }
    }
  }
}
