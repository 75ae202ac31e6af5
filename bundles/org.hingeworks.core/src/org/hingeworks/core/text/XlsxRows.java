package org.hingeworks.core.text;

import java.io.IOException;
import java.util.List;
import org.hingeworks.core.typography.Typography;

/** Writes the cells of a worksheet with tabs between them, each row on the line of its number. */
final class XlsxRows implements XlsxParts.Visitor {
  private static final int MOST_ROWS = 1 << 20;
  private static final int MOST_COLUMNS = 1 << 14;

  private final StringBuilder text = new StringBuilder();
  private final StringBuilder value = new StringBuilder();
  private final String name;
  private final List<String> strings;
  private final XlsxStyles styles;
  private final boolean uncalculated;
  private final int room;
  private boolean formula;

  // The place of the cell that is being read, and that at which the text ends; all from 1.
  private int row;
  private int column;
  private int writtenRow = 1;
  private int writtenColumn = 1;

  /**
   * Prepares for one worksheet.
   *
   * @param uncalculated whether the program that wrote it left the formulas to a spreadsheet
   * @param room the most characters to write
   */
  XlsxRows(String name, List<String> strings, XlsxStyles styles, boolean uncalculated, int room) {
    this.name = name;
    this.strings = strings;
    this.styles = styles;
    this.uncalculated = uncalculated;
    this.room = room;
  }

  String text() {
    return text.toString();
  }

  @Override
  public void started(XlsxParts.Element element) throws IOException {
    if (element.is("/sheetData/row")) {
      row = after(row, element.get("r").isEmpty() ? row + 1 : whole(element.get("r")), MOST_ROWS);
      column = 0;
    } else if (element.is("/sheetData/row/c")) {
      column = after(column, columnOf(element.get("r")), MOST_COLUMNS);
      value.setLength(0);
      formula = false;
    }
  }

  private int after(int last, int next, int most) throws IOException {
    if (next <= last || next > most) {
      throw new IOException("the cells of its sheet " + name + " are out of order");
    }
    return next;
  }

  private int columnOf(String reference) {
    int number = 0;
    for (int i = 0; i < Math.min(4, reference.length()) && reference.charAt(i) >= 'A'; i++) {
      number = 26 * number + reference.charAt(i) - 'A' + 1;
    }
    return number == 0 ? column + 1 : number;
  }

  /** Returns -1 for anything but a whole number. */
  private static int whole(String digits) {
    double number = Numbers.parse(digits.strip());
    return number == Math.rint(number) ? (int) number : -1;
  }

  @Override
  public void ended(XlsxParts.Element element) throws IOException {
    if (element.is("/c/v") || element.is("/is/t") || element.is("/is/r/t")) {
      value.append(element.text());
    } else if (element.is("/c/f")) {
      formula = true;
    } else if (element.is("/sheetData/row/c")) {
      requireResult(element);
      write(value.isEmpty() ? "" : content(element));
    }
  }

  /** Programs that cannot calculate store no result of a formula, or a 0. */
  private void requireResult(XlsxParts.Element cell) throws IOException {
    if (formula
        && !cell.get("t").equals("str")
        && (value.isEmpty() || uncalculated && value.toString().equals("0"))) {
      throw new IOException("the formula in " + place(cell) + " has never been calculated");
    }
  }

  private String place(XlsxParts.Element cell) {
    return (cell.get("r").isEmpty() ? "row " + row : cell.get("r")) + " of its sheet " + name;
  }

  private String content(XlsxParts.Element cell) throws IOException {
    String stored = value.toString();
    switch (cell.get("t")) {
      case "s":
        int index = whole(stored);
        if (index < 0 || index >= strings.size()) {
          throw new IOException("the text of " + place(cell) + " is missing");
        }
        return quoted(strings.get(index));
      case "b":
        return stored.equals("1") ? "true" : "false";
      case "", "n":
        double number = Numbers.parse(stored.strip());
        return Double.isNaN(number) ? quoted(stored) : styles.text(number, whole(cell.get("s")));
      default:
        return quoted(stored);
    }
  }

  /** Returns a text on one line, in quotes if a sign in it could be taken for a separator. */
  static String quoted(String cell) {
    String plain = Typography.plain(oneLine(cell));
    return plain.chars().anyMatch(c -> c == '"' || c == ',' || c == ';')
        ? '"' + plain.replace("\"", "\"\"") + '"'
        : plain;
  }

  /** A control character is stored as _x000D_ or the like. */
  static String oneLine(String cell) {
    return cell.replaceAll("_x00[01]\\p{XDigit}_|[\\p{Cc}\\u2028]", " ").strip();
  }

  private void write(String content) throws IOException {
    if (content.isEmpty()) {
      return;
    }
    if (row > writtenRow) {
      text.append("\n".repeat(row - writtenRow));
      writtenRow = row;
      writtenColumn = 1;
    }
    text.append("\t".repeat(column - writtenColumn)).append(content);
    writtenColumn = column;
    if (text.length() > room) {
      throw new IOException("its cells hold more than the limit of 64 MiB");
    }
  }
}
