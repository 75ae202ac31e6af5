package org.hingeworks.core.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;

/**
 * Fortran list-directed input. Each read starts on a new line, runs over as many lines as it needs,
 * and ignores the rest of its last one. Values are separated by commas or blanks, and n*v repeats.
 * Where semicolons separate them, a comma is the decimal mark.
 */
public final class ListInput {
  private static final String QUOTES = "'\"";
  private static final int MOST_VALUES = 5_000_000;

  private final List<Line> lines;
  private final char separator;
  private final List<Location> surplus = new ArrayList<>();
  private int next;
  private int values;

  /** Starts list-directed input from one or more lines. */
  public ListInput(List<Line> lines) {
    this.lines = lines;
    long semicolons = lines.stream().filter(line -> parts(line.text(), ';')).count();
    boolean decimalCommas =
        semicolons > 0
            && lines.stream()
                .noneMatch(
                    line -> line.text().matches("[\\s\\d.+-]*+,(\\s*[-+.\\d]+,|\\s+[-+.\\d]).*"));
    separator = decimalCommas ? ';' : ',';
  }

  /** Returns whether the mark stands between two values at the start of a line. */
  private static boolean parts(String line, char mark) {
    return line.indexOf(mark) >= 0
        && line.matches("\\s*+('[^']*+'|[-+\\d.,eEdD]++)\\s*+" + mark + "\\s*[-+.\\d].*");
  }

  /** Returns whether only blank lines are left. */
  public boolean isAtEnd() {
    while (next < lines.size()
        && lines.get(next).text().replace(',', ' ').replace(';', ' ').isBlank()) {
      next++;
    }
    return next == lines.size();
  }

  /** Returns the place of the next line that is not blank, or the end of the file. */
  public Location location() {
    return lines.get(isAtEnd() ? next - 1 : next).location();
  }

  /** Returns whether the next line starts with a quotation mark. */
  public boolean isAtQuote() {
    return !isAtEnd() && QUOTES.indexOf(lines.get(next).text().strip().charAt(0)) >= 0;
  }

  /** Returns whether the next line starts with a digit. */
  public boolean isAtNumber() {
    return !isAtEnd() && Character.isDigit(lines.get(next).text().strip().charAt(0));
  }

  /** Reads a comment line. A number in its place means that the lines have slipped. */
  public InputValue comment(String meaning) {
    InputValue first = read(1, "the comment line before " + meaning).get(0);
    if (!first.quoted() && !Double.isNaN(Numbers.parse(first.text()))) {
      throw first.refuse("found a number. Add the comment in quotes, or check the counts above.");
    }
    return first;
  }

  /** Reads values. Their meaning is for messages. */
  public List<InputValue> read(int count, String meaning) {
    List<InputValue> items = new ArrayList<>();
    while (items.size() < count) {
      if (isAtEnd()) {
        throw new InputException(location(), "The file ends before " + meaning + ". Add it.");
      }
      readLine(items, count, meaning);
    }
    return items;
  }

  /** Reads all the values of the next line that is not blank. */
  public List<InputValue> readLine(String meaning) {
    List<InputValue> items = new ArrayList<>();
    if (!isAtEnd()) {
      readLine(items, Integer.MAX_VALUE, meaning);
    }
    return items;
  }

  /** Warns of the numbers that stood after the last value that a line had to give. */
  public void warnOfSurplus(Problems problems) {
    surplus.stream()
        .limit(10)
        .forEach(
            place ->
                problems.warning(
                    place,
                    "The values before this one are all that is read here. The rest of the"
                        + " line is left out."));
  }

  private void readLine(List<InputValue> items, int count, String meaning) {
    Line line = lines.get(next++);
    String text = line.text();
    boolean afterSeparator = items.isEmpty();
    int at = 0;
    while (at < text.length() && items.size() < count) {
      char c = text.charAt(at);
      if (c == separator
          && afterSeparator
          && !text.substring(at).replace(separator, ' ').isBlank()) {
        throw new InputValue("", false, meaning, place(line, at, 1))
            .refuse(
                "a value is missing before this "
                    + (c == ',' ? "comma" : "semicolon")
                    + ". Write it out.");
      }
      boolean between = c == separator || c <= ' ';
      afterSeparator = c == separator || afterSeparator && between;
      at = between ? at + 1 : readItem(line, at, meaning, items, count);
    }
    checkRest(line, Math.min(at, text.length()));
  }

  /**
   * Numbers that are left over, on a line that has both blanks and tight commas, betray decimal
   * commas.
   */
  private void checkRest(Line line, int at) {
    String rest = line.text().substring(at);
    boolean more =
        !rest.isBlank() && rest.matches("[\\s,;]*+[-+]?\\.?\\d[-+.\\deEdD]*+([\\s,;].*)?");
    if (separator == ','
        && line.text().indexOf(',') >= 0
        && (more || at == line.text().length())
        && looksDecimal(line.text().strip(), more)) {
      throw line.refuse(
          "A comma here could be a decimal mark or a separator. Use decimal points, or"
              + " semicolons between the values.");
    }
    if (more) {
      surplus.add(place(line, at, rest.length()));
    }
  }

  private static boolean looksDecimal(String text, boolean more) {
    String[] words = text.split("\\s+");
    boolean couldBe =
        Arrays.stream(words)
            .takeWhile(word -> !word.startsWith("("))
            .allMatch(
                word -> !word.contains(",") || word.matches("[-+]?\\d+,\\d+([eEdD][-+]?\\d+)?"));
    return couldBe
        && Arrays.stream(words)
            .anyMatch(
                word ->
                    word.matches("[-+]?\\d+,0\\d.*|-0,\\d.*")
                        || more && word.matches("[-+]?\\d+,\\d.*"));
  }

  private static Location place(Line line, int at, int length) {
    return new Location(line.file(), line.number(), at + 1, length);
  }

  private int readItem(Line line, int from, String meaning, List<InputValue> items, int count) {
    String text = line.text();
    boolean quoted = QUOTES.indexOf(text.charAt(from)) >= 0;
    String closers = quoted ? QUOTES : separator + " \t";
    int to = from + 1;
    while (to < text.length() && closers.indexOf(text.charAt(to)) < 0) {
      to++;
    }
    String word = text.substring(quoted ? from + 1 : from, to).strip();
    boolean repeats = !quoted && word.indexOf('*') > 0 && word.matches("\\d{1,7}\\*.+");
    int times =
        Math.min(
            count - items.size(),
            repeats ? Integer.parseInt(word.substring(0, word.indexOf('*'))) : 1);
    InputValue item =
        new InputValue(
            quoted ? word : word.substring(repeats ? word.indexOf('*') + 1 : 0).replace(',', '.'),
            quoted,
            meaning,
            place(line, from, to - from));
    values += times;
    if (values > MOST_VALUES) {
      throw line.refuse("The file has more than the limit of five million values.");
    }
    items.addAll(Collections.nCopies(times, item));
    return quoted ? to + 1 : to;
  }
}
