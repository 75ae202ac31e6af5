package org.hingeworks.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hingeworks.core.problems.Line;

/**
 * Rows of cells, as a spreadsheet or a program saves them. The separator and the decimal mark are
 * found from the values, never from titles or notes, and a number that could be read in two ways is
 * refused.
 */
public final class Spreadsheet {
  /** What may stand between cells besides blanks, the likeliest first if a row has several. */
  public static final List<Character> SEPARATORS = List.of(';', ',', '\t');

  private static final int SAMPLE = 60;
  private static final int MOST_CELLS = 5_000_000;
  private static final char BLANK = ' ';

  /** A line with some text in it, and its cells up to the last that is not empty. */
  public record Row(Line line, List<String> cells) {
    /**
     * Returns whether it starts with #, // or a fence, and is not a spreadsheet's #N/A or #VALUE!.
     */
    public boolean isComment() {
      String first = cells.get(0);
      return first.startsWith("//")
          || first.startsWith("```")
          || first.startsWith("#") && !first.matches("#(N/A|NV|[A-Z/0]+[!?]|#{3,})");
    }
  }

  private final List<Row> rows = new ArrayList<>();
  private final char separator;

  /** Whether some number leaves no doubt that the point, or the comma, is a decimal mark. */
  private final boolean[] proven = new boolean[2];

  /** Finds the separator from the lines. */
  public Spreadsheet(List<Line> lines) {
    this(QuotedCells.joined(lines), Optional.empty());
  }

  /** Splits lines into cells at one of the {@link #SEPARATORS}. */
  public Spreadsheet(List<Line> lines, char separator) {
    this(QuotedCells.joined(lines), Optional.of(separator));
  }

  private Spreadsheet(List<Line> lines, Optional<Character> given) {
    separator = given.isPresent() ? given.get() : separator(lines);
    int count = 0;
    for (Line line : lines) {
      List<String> cells = cells(line.text(), MOST_CELLS - count);
      count += cells.size();
      if (count >= MOST_CELLS) {
        throw line.refuse("The file has more than the limit of five million values.");
      }
      if (!cells.isEmpty() && !cells.get(0).startsWith("sep=")) {
        rows.add(new Row(line, cells));
      }
    }
  }

  public List<Row> rows() {
    return rows;
  }

  /** Titles and remarks are few, so the last lines vote. */
  private static char separator(List<Line> lines) {
    List<String> sample =
        IntStream.range(0, lines.size())
            .mapToObj(i -> lines.get(lines.size() - 1 - i).text().strip())
            .filter(text -> !text.isEmpty() && !text.startsWith("#"))
            .limit(SAMPLE)
            .map(text -> QuotedCells.masked(text.substring(0, Math.min(text.length(), 10_000))))
            .toList();
    List<String> voters = voters(sample);
    for (char mark : SEPARATORS) {
      if (2 * voters.stream().filter(text -> text.indexOf(mark) >= 0).count() >= voters.size()
          && (mark != ',' || commasSeparate(voters))) {
        return mark;
      }
    }
    return BLANK;
  }

  /** Returns the lines of numbers alone or, if there are too few, those with any, or else all. */
  private static List<String> voters(List<String> sample) {
    List<String> numeric = sample.stream().filter(text -> !hasWord(text)).toList();
    if (numeric.size() > 1) {
      return numeric;
    }
    List<String> led = sample.stream().filter(text -> text.matches("\"?[-+.,]?\\d.*")).toList();
    return led.size() > 1 ? led : sample;
  }

  /** The letter of an exponent is no word. */
  private static boolean hasWord(String text) {
    for (int i = 0; i < text.length(); i++) {
      boolean exponent =
          i > 0
              && "eEdD".indexOf(text.charAt(i)) >= 0
              && "0123456789.".indexOf(text.charAt(i - 1)) >= 0;
      if (Character.isLetter(text.charAt(i)) && !exponent) {
        return true;
      }
    }
    return false;
  }

  /** They do not if each could be a decimal mark. Two columns of whole numbers need a header. */
  private static boolean commasSeparate(List<String> lines) {
    if (lines.stream().filter(line -> line.contains("\t")).count() > lines.size() / 2) {
      return lines.stream().anyMatch(line -> line.contains(",\t") || line.contains("\t,"));
    }
    for (String line : lines) {
      for (String word : line.split(" +")) {
        if (word.contains(",")
            && (word.contains("\",")
                || Double.isNaN(Numbers.parse(word.replace("\"", "").replace(',', '.')))
                || word.endsWith(","))) {
          return true;
        }
      }
    }
    return false;
  }

  private List<String> cells(String text, int most) {
    List<String> cells = new ArrayList<>(2);
    StringBuilder cell = new StringBuilder();
    int at = 0;
    boolean starts = true;
    while (at <= text.length() && cells.size() < most) {
      int close = starts && text.startsWith("\"", at) ? QuotedCells.closing(text, at + 1) : -1;
      if (close >= 0) {
        cell.append(text.substring(at + 1, close).replace("\"\"", "\""));
        at = close;
      } else if (at == text.length() || separates(text, at)) {
        cells.add(cell.toString().strip());
        cell.setLength(0);
        starts = true;
      } else {
        cell.append(text.charAt(at));
        starts &= text.charAt(at) <= BLANK;
      }
      at++;
    }
    return trimmed(cells);
  }

  /** Blanks do not part a unit in brackets from its name. */
  private boolean separates(String text, int at) {
    char c = text.charAt(at);
    return separator != BLANK
        ? c == separator
        : c <= BLANK && !text.startsWith("(", at + 1) && !text.startsWith("[", at + 1);
  }

  private List<String> trimmed(List<String> cells) {
    if (separator == BLANK) {
      cells.removeIf(String::isEmpty);
    }
    while (!cells.isEmpty()
        && cells.get(cells.size() - 1).replace(',', ' ').replace(';', ' ').isBlank()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }

  /** Learns the decimal mark from cells that hold values. All must be told before any is read. */
  public void noteMarks(List<String> values) {
    for (String cell : values) {
      int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
      int which = mark >= 0 && cell.charAt(mark) == ',' ? 1 : 0;
      if (mark >= 0 && !proven[which] && isNumber(cell) && !isGrouped(cell, cell.charAt(mark))) {
        proven[which] = true;
      }
    }
  }

  /** Returns whether the mark could stand between thousands. */
  private static boolean isGrouped(String cell, char mark) {
    int at = cell.indexOf(mark);
    return (cell.length() - at) % 4 == 0
        && cell.length() < 30
        && cell.matches("[-+]?[1-9]\\d{0,2}(\\" + mark + "\\d{3})+");
  }

  /** Returns whether this is the title of a column of free text. */
  public static boolean titlesNotes(String title) {
    return title.matches("(?i)(note|comment|remark|description)s?");
  }

  /** Returns whether the cell is a number with one decimal mark or the other. */
  public static boolean isNumber(String cell) {
    return !Double.isNaN(read(cell, '.', ',')) || !Double.isNaN(read(cell, ',', '.'));
  }

  private static double read(String cell, char decimal, char thousands) {
    int point = cell.indexOf(decimal);
    String whole = point < 0 ? cell : cell.substring(0, point);
    String plain = cell;
    for (char mark : new char[] {thousands, '\''}) {
      if (whole.indexOf(mark) >= 0 && isGrouped(whole, mark)) {
        plain = whole.replace(String.valueOf(mark), "") + cell.substring(whole.length());
      }
    }
    return plain.indexOf(thousands) >= 0 ? Double.NaN : Numbers.parse(plain.replace(decimal, '.'));
  }

  /** Returns the number in a cell, or refuses the cell at its line. */
  public double number(String cell, Line line) {
    double withPoint = read(cell, '.', ',');
    double withComma =
        cell.indexOf(',') < 0 && hasDecimalPoints() ? withPoint : read(cell, ',', '.');
    if (Double.isNaN(withPoint) && Double.isNaN(withComma)) {
      throw line.refuse(Line.quoted(cell) + " is not a number. Mend it.");
    }
    if (Double.isNaN(withPoint) || Double.isNaN(withComma) || withPoint == withComma) {
      return Double.isNaN(withPoint) ? withComma : withPoint;
    }
    return cell.indexOf(',') >= 0 && hasDecimalCommas() ? withComma : refuseAsAmbiguous(cell, line);
  }

  private boolean hasDecimalPoints() {
    return !proven[1] && (separator != ';' || proven[0]);
  }

  private boolean hasDecimalCommas() {
    return !proven[0] && (proven[1] || separator == ';');
  }

  private static double refuseAsAmbiguous(String cell, Line line) {
    throw line.refuse(
        "The mark in "
            + Line.quoted(cell)
            + " could be decimal, or stand between thousands. Save the file without marks for"
            + " thousands, and with one decimal mark throughout.");
  }
}
