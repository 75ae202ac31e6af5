package org.hingeworks.records.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.text.Spreadsheet;

/** The numbers of a plain file by rows, and the rows of text above them. */
final class NumberGrid {
  private static final int NONE = Integer.MAX_VALUE;

  final List<Spreadsheet.Row> above = new ArrayList<>();
  final List<Line> lines = new ArrayList<>();
  final List<double[]> rows = new ArrayList<>();

  /** The columns that hold a number in some row. */
  private final BitSet filled = new BitSet();

  NumberGrid(List<Line> all) {
    Spreadsheet sheet = new Spreadsheet(all);
    List<List<String>> samples = new ArrayList<>();
    int notes = NONE;
    for (Spreadsheet.Row whole : sheet.rows()) {
      Spreadsheet.Row row = without(notes, whole);
      List<String> words = new ArrayList<>();
      row.cells().forEach(cell -> words.addAll(Samples.words(cell)));
      if (lines.isEmpty() && (row.isComment() || !isData(words))) {
        notes =
            IntStream.range(1, whole.cells().size())
                .filter(i -> Spreadsheet.titlesNotes(whole.cells().get(i)))
                .findFirst()
                .orElse(NONE);
        above.add(without(notes, whole));
      } else if (!row.isComment() && !isClosing(whole, sheet)) {
        IntStream.range(0, row.cells().size())
            .filter(i -> !row.cells().get(i).isEmpty())
            .forEach(filled::set);
        sheet.noteMarks(words);
        lines.add(row.line());
        samples.add(words);
      }
    }
    for (List<String> words : samples) {
      Line line = lines.get(rows.size());
      rows.add(words.stream().mapToDouble(word -> sheet.number(word, line)).toArray());
    }
    if (rows.isEmpty()) {
      throw all.get(0)
          .refuse("This file has no lines of numbers, and is in no known format of records.");
    }
    refuseFaultyFirstRow(sheet);
  }

  /** A row between the titles and the numbers that differs from those only in its first value. */
  private void refuseFaultyFirstRow(Spreadsheet sheet) {
    if (above.size() < 2 || width() < 2 || titles(2).size() != width()) {
      return;
    }
    Spreadsheet.Row last = above.get(above.size() - 1);
    List<String> cells = titles(1);
    if (!last.isComment()
        && cells.size() == width()
        && cells.get(0).matches("[^=:]*\\b\\d[\\d.,]*")
        && cells.stream().skip(1).allMatch(Spreadsheet::isNumber)) {
      sheet.number(cells.get(0), last.line());
    }
  }

  /** Returns the cells, without the empty ones, of the n-th row of text above the numbers. */
  List<String> titles(int nth) {
    return nth > above.size()
        ? List.of()
        : above.get(above.size() - nth).cells().stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** A note may have several words, but a number is never taken for one. */
  private static Spreadsheet.Row without(int notes, Spreadsheet.Row row) {
    if (notes == NONE) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    while (notes < cells.size() && !Spreadsheet.isNumber(cells.get(notes))) {
      if (Spreadsheet.titlesNotes(cells.remove(notes))) {
        break;
      }
    }
    return new Spreadsheet.Row(row.line(), cells);
  }

  /** Moves a column before the others. */
  void lead(int column) {
    for (double[] row : rows) {
      double value = row[column];
      System.arraycopy(row, 0, row, 1, column);
      row[0] = value;
    }
  }

  /** A first row with a faulty value must not pass for a title. */
  private static boolean isData(List<String> words) {
    Predicate<String> meant =
        word ->
            Spreadsheet.isNumber(word)
                || word.matches(
                    "(?i)[-+]?(nan?|n/a|null|inf\\w*)|#.*|[~<>]\\d.*|[-+.\\d]+[*?]|"
                        + "\"?[-+]?\\w{0,3}\\.\\d+\\w{0,3}|[-+]?[\\d.]+e[-+]?\\d+");
    return !words.isEmpty()
        && !isLabelled(words)
        && meant.test(words.get(0))
        && 2 * words.stream().filter(meant).count() >= words.size();
  }

  /** A year before a name is a title, and a number before its meaning belongs to the header. */
  private static boolean isLabelled(List<String> words) {
    String text = String.join(" ", words.subList(0, Math.min(words.size(), 8)));
    return text.matches("(19|20)\\d\\d,? \\p{Lu}\\p{L}{2,}+(?<!NaN|NULL|Inf).*")
        || text.matches(
            "(?i)[\\d.,e +-]++(?:s |sec )?[^\\p{L}\\d]*+"
                + "(dt|npts|(time )?step|points|samples|factor)\\b.*");
  }

  private static boolean isClosing(Spreadsheet.Row row, Spreadsheet sheet) {
    return row == sheet.rows().get(sheet.rows().size() - 1)
        && row.line().text().matches("(?i)\\W*end\\b.*");
  }

  Header header() {
    return new Header(above.stream().map(Spreadsheet.Row::line).toList());
  }

  int width() {
    return rows.get(0).length;
  }

  /** Returns the first row that is not as wide as the very first, or -1. */
  int firstRagged() {
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).length != width())
        .findFirst()
        .orElse(-1);
  }

  double[] column(int index) {
    return rows.stream().filter(row -> index < row.length).mapToDouble(row -> row[index]).toArray();
  }

  double[] inTurn() {
    return rows.stream().flatMapToDouble(Arrays::stream).toArray();
  }

  /** Returns the names of the columns, with any row of units under them; or none. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    for (int i = above.size() - 1; i >= Math.max(0, above.size() - 3); i--) {
      List<String> cells = cells(above.get(i));
      if (cells.size() == width() && names.isEmpty()) {
        names.addAll(cells);
      } else if (cells.size() == width()
          && names.stream().allMatch(name -> isUnitOrDash(name.replaceAll("[()\\[\\]]", "")))) {
        IntStream.range(0, width())
            .forEach(
                k ->
                    names.set(
                        k, (cells.get(k) + " " + names.get(k)).replaceFirst(" \\W?-+\\W?$", "")));
      } else if (!cells.stream().allMatch(cell -> cell.matches("[-=_#*]*"))) {
        break;
      }
    }
    return names;
  }

  private static boolean isUnitOrDash(String cell) {
    return cell.matches("-+") || UnitWords.parse(cell).isPresent();
  }

  private List<String> cells(Spreadsheet.Row row) {
    String text = row.line().text().strip().replaceFirst("^[#%/]+\\s*", "");
    List<String> cells = new ArrayList<>(row.cells());
    cells.set(0, cells.get(0).replaceFirst("^[#%/]+\\s*", ""));
    List<String> used = filled.stream().filter(i -> i < cells.size()).mapToObj(cells::get).toList();
    if (used.size() == width()
        && !used.contains("")
        && (filled.length() > width() || lines.get(0).text().matches(".*[,;]"))) {
      return used;
    }
    cells.removeIf(String::isEmpty);
    return cells.size() == width() || text.length() > 1000
        ? cells
        : List.of(text.split(width() == 1 ? "[;\t]" : "\\s*[,;\t]\\s*|\\s{2,}"));
  }

  /**
   * Returns how much rougher the values are along the lines than down the columns. A motion is
   * smoother in the direction in which it runs.
   */
  double roughness() {
    double[] all = inTurn();
    double[] sums = new double[2];
    for (int i = width(); i < all.length; i++) {
      sums[0] += Math.abs(all[i] - all[i - 1]);
      sums[1] += Math.abs(all[i] - all[i - width()]);
    }
    return sums[0] / sums[1];
  }
}
