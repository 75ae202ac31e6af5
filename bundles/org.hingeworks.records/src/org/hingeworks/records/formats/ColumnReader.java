package org.hingeworks.records.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.Units;
import org.hingeworks.records.RecordReader;

/**
 * One column of accelerations, or a column of times and then accelerations. One line may name the
 * columns and their units, as acc_g or "acc (m/s2)". Lines that start with # are comments.
 */
public final class ColumnReader implements RecordReader {
  private static final Pattern UNIT_IN_NAME =
      Pattern.compile("[(\\[]\\s*([^)\\]]+?)\\s*[)\\]]|_(\\w+)$");
  private static final Pattern NUMBER_FIRST = Pattern.compile("\"?[-+\u2212]?\\.?\\d.*");
  private static final Pattern NOT_ACCELERATION = Pattern.compile("(?i)\\W*(vel|disp).*");

  private record Row(String[] cells, Location location) {
    double number(int column) {
      double value = Numbers.parse(cells[column]);
      if (Double.isNaN(value)) {
        throw new InputException(location, "'" + cells[column] + "' is not a number. Mend it.");
      }
      return value;
    }
  }

  @Override
  public String format() {
    return "columns of numbers under at most one header line";
  }

  @Override
  public boolean recognises(String text) {
    return !AccReader.START.matcher(text).lookingAt()
        && text.lines()
            .map(String::strip)
            .filter(ColumnReader::isData)
            .limit(2)
            .anyMatch(line -> NUMBER_FIRST.matcher(line).matches());
  }

  private static boolean isData(String line) {
    return !line.startsWith("#") && !line.replace(',', ' ').replace(';', ' ').isBlank();
  }

  @Override
  public List<Channel> read(String file, String text) {
    List<Row> rows = rows(file, text);
    boolean named = !NUMBER_FIRST.matcher(rows.get(0).cells()[0]).matches();
    Row header = named ? rows.remove(0) : new Row(new String[0], rows.get(0).location());
    int width = named ? header.cells().length : rows.get(0).cells().length;
    for (Row row : rows) {
      if (row.cells().length != width) {
        throw new InputException(
            row.location(),
            "This line has "
                + Words.count(row.cells().length, "value")
                + " and the first has "
                + width
                + ". Give every line a time and its accelerations, or one acceleration.");
      }
    }
    double second = width > 1 ? timeUnit(header) : 1;
    double step = width > 1 ? step(rows) : Double.NaN;
    // Times that start at one step leave out the rest before it.
    int lead = width > 1 && Math.abs(rows.get(0).number(0) / step - 1) < 0.05 ? 1 : 0;
    List<Channel> channels = new ArrayList<>();
    for (int column = Math.min(1, width - 1); column < width; column++) {
      double[] values = new double[lead + rows.size()];
      for (int i = 0; i < rows.size(); i++) {
        values[lead + i] = rows.get(i).number(column);
      }
      var stated = width > 1 ? OptionalDouble.of(step * second) : OptionalDouble.empty();
      channels.add(new Channel(values, stated, unit(header, column)));
    }
    return channels;
  }

  private static List<Row> rows(String file, String text) {
    List<Row> rows = new ArrayList<>();
    String[] lines = text.split("\n");
    for (int i = 0; i < lines.length; i++) {
      String line = lines[i].strip();
      if (isData(line)) {
        rows.add(new Row(cells(line), new Location(file, i + 1, 1, line.length())));
      }
    }
    return rows;
  }

  /** Between semicolons or tabs a comma is a decimal mark. */
  private static String[] cells(String line) {
    String[] cells;
    if (line.contains(";") || line.contains("\t") && !line.matches(".*(,\\s|\\s,).*")) {
      cells = line.replace(',', '.').split(";|\t+");
    } else {
      cells = line.contains(",") ? line.split(",") : line.split("\\s+(?![(\\[])");
    }
    Arrays.setAll(cells, i -> cells[i].replace("\"", "").strip());
    return cells;
  }

  private static double step(List<Row> rows) {
    if (rows.size() < 2) {
      throw new InputException(rows.get(0).location(), "A record needs at least two lines.");
    }
    double first = rows.get(1).number(0) - rows.get(0).number(0);
    for (int i = 1; i < rows.size(); i++) {
      double gap = rows.get(i).number(0) - rows.get(i - 1).number(0);
      if (gap <= 0 || Math.abs(gap - first) > 0.1 * first) {
        throw new InputException(
            rows.get(i).location(),
            "The times in the first column must rise in equal steps, and here they do not.");
      }
    }
    return (rows.get(rows.size() - 1).number(0) - rows.get(0).number(0)) / (rows.size() - 1);
  }

  private static double timeUnit(Row header) {
    Unit unit = unit(header, 0).orElse(Units.of("s"));
    if (!unit.dimension().equals(Dimension.TIME)) {
      throw new InputException(
          header.location(), "The first column is not a time. Put the times first.");
    }
    return unit.size();
  }

  private static Optional<Unit> unit(Row header, int column) {
    String name = column < header.cells().length ? header.cells()[column] : "";
    Matcher written = UNIT_IN_NAME.matcher(name);
    Optional<Unit> unit =
        written.find()
            ? Units.parse(written.group(written.group(1) == null ? 2 : 1).replace('_', '/'))
            : Optional.empty();
    if (unit.isEmpty() && NOT_ACCELERATION.matcher(name).matches()) {
      throw new InputException(
          header.location(),
          "The column '"
              + name
              + "' is not an acceleration. Give its unit in the header, or remove it.");
    }
    return unit;
  }
}
