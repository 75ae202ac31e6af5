package org.hingeworks.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;

/**
 * Fortran list-directed input. Each read starts on a new line, runs over as many lines as it needs,
 * and ignores the rest of its last one. Values are separated by commas or blanks, and n*v repeats.
 */
public final class ListInput {
  private static final String QUOTES = "'\"\u2018\u2019\u201c\u201d";
  private static final Pattern REPEAT = Pattern.compile("(\\d{1,7})\\*(.+)");

  private final String file;
  private final String[] lines;
  private int next;

  public ListInput(String file, String text) {
    this.file = file;
    lines = text.replace('\uff0c', ',').replace('\u3000', ' ').replace('\u00a0', ' ').split("\n");
  }

  /** One value as it was written. */
  public record Item(String text, boolean quoted, String meaning, Location location) {
    public double number() {
      double value = quoted ? Double.NaN : Numbers.parse(text);
      if (Double.isNaN(value)) {
        throw refuse(
            "expected a number, but found '" + text + "'. Check the values before it too.");
      }
      return value;
    }

    /** Returns a whole number within limits, both included. */
    public int whole(int least, int most) {
      double value = number();
      if (value != Math.rint(value) || value < least || value > most) {
        String range = least == most ? "" + least : "a whole number from " + least + " to " + most;
        throw refuse("expected " + range + ", but found " + text + ".");
      }
      return (int) value;
    }

    public InputException refuse(String message) {
      return new InputException(location, Words.capitalized(meaning) + ": " + message);
    }
  }

  /** Returns whether only blank lines are left. */
  public boolean isAtEnd() {
    while (next < lines.length && lines[next].isBlank()) {
      next++;
    }
    return next == lines.length;
  }

  /** Returns the place of the next line that is not blank, or the end of the file. */
  public Location location() {
    return isAtEnd()
        ? new Location(file, lines.length, 1, 0)
        : new Location(file, next + 1, 1, lines[next].length());
  }

  /** Returns whether the next line starts with a quotation mark. */
  public boolean isAtQuote() {
    return !isAtEnd() && QUOTES.indexOf(lines[next].strip().charAt(0)) >= 0;
  }

  /** Returns whether the next line starts with a digit. */
  public boolean isAtNumber() {
    return !isAtEnd() && Character.isDigit(lines[next].strip().charAt(0));
  }

  /** Reads a comment line. A number in its place means that the lines have slipped. */
  public Item comment(String meaning) {
    Item first = read(1, "the comment line before " + meaning).get(0);
    if (!first.quoted() && !Double.isNaN(Numbers.parse(first.text()))) {
      throw first.refuse("found a number. Add the comment in quotes, or check the counts above.");
    }
    return first;
  }

  /** Reads values. Their meaning is for messages. */
  public List<Item> read(int count, String meaning) {
    List<Item> items = new ArrayList<>();
    while (items.size() < count) {
      if (isAtEnd()) {
        throw new InputException(location(), "The file ends before " + meaning + ". Add it.");
      }
      readLine(items, count, meaning);
    }
    return items;
  }

  /** Reads all the values of the next line that is not blank. */
  public List<Item> readLine(String meaning) {
    List<Item> items = new ArrayList<>();
    if (!isAtEnd()) {
      readLine(items, Integer.MAX_VALUE, meaning);
    }
    return items;
  }

  private void readLine(List<Item> items, int count, String meaning) {
    String line = lines[next++];
    boolean afterComma = items.isEmpty();
    int at = 0;
    while (at < line.length() && items.size() < count) {
      char c = line.charAt(at);
      if (c == ',' && afterComma) {
        throw new Item("", false, meaning, new Location(file, next, at + 1, 1))
            .refuse("a value is missing before this comma. Write it out.");
      }
      boolean separator = c == ',' || Character.isWhitespace(c);
      afterComma = c == ',' || afterComma && separator;
      at = separator ? at + 1 : readItem(line, at, meaning, items, count);
    }
  }

  private int readItem(String line, int from, String meaning, List<Item> items, int count) {
    boolean quoted = QUOTES.indexOf(line.charAt(from)) >= 0;
    String closers = quoted ? QUOTES : ", \t";
    int to = from + 1;
    while (to < line.length() && closers.indexOf(line.charAt(to)) < 0) {
      to++;
    }
    String text = line.substring(quoted ? from + 1 : from, to).strip();
    Location place = new Location(file, next, from + 1, to - from);
    Matcher repeat = REPEAT.matcher(text);
    boolean repeats = !quoted && repeat.matches();
    int times = repeats ? Integer.parseInt(repeat.group(1)) : 1;
    for (int i = 0; i < times && items.size() < count; i++) {
      items.add(new Item(repeats ? repeat.group(2) : text, quoted, meaning, place));
    }
    return quoted ? to + 1 : to;
  }
}
