package org.hingeworks.model.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Line;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Spreadsheet;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.text.Worksheet;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.BuiltFile;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.frame.Mass;
import org.hingeworks.model.frame.MemberDefinition;
import org.hingeworks.model.frame.Model;
import org.hingeworks.model.frame.NodeDefinition;
import org.hingeworks.model.frame.NodeStatement;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.Support;
import org.hingeworks.model.frame.Tuple;

/** Turns the rows of a spreadsheet into nodes or into members. Its header says which. */
public final class TableReader {
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "id", "name", "no", "name", "node", "name", "member", "name", "element", "name", "i",
          "from", "j", "to");
  private static final String HEADER = "a header of name, x, y and z, or of name, from and to";
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final Pattern TITLE = Pattern.compile("(.*?)\\.?\\s*(?:[(\\[](.*)[)\\]])?");
  private static final Pattern NAME =
      Pattern.compile("([\\p{L}_][\\p{L}\\p{M}\\p{N}_.]*+)(?:\\[([-\\d,; ]+)\\])?");
  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+.,'\\d]++(?:[eEdD][-+]?\\d+)?)\\s*(.*)");

  /** A column: its meaning, its title as written, and the unit in that. */
  private record Column(String key, String title, String unit) {}

  private final Model model = Syntax.FACTORY.createModel();
  private final Map<EObject, Location> places = new IdentityHashMap<>();

  /** The sheet that is being read. */
  private Spreadsheet sheet = new Spreadsheet(List.of());

  private TableReader() {}

  public static boolean isTable(Import file) {
    return file.getPath() != null && file.getPath().matches("(?is).*\\.([ct]sv|xls[xm]?|ods)");
  }

  /** Reads every sheet that has a header. Throws an input error at the line of the first fault. */
  public static ModelFile read(Path path, String text, Problems problems) {
    TableReader reader = new TableReader();
    List<Worksheet> passed = new ArrayList<>();
    for (Worksheet sheet : Worksheet.split(path.toString(), text)) {
      if (!reader.read(sheet.lines())) {
        passed.add(sheet);
      }
    }
    if (reader.model.getStatements().isEmpty()) {
      throw new InputException(
          Location.of(path.toString()), "This table has no rows under " + HEADER + ". Add them.");
    }
    passed.stream()
        .filter(sheet -> !Spreadsheet.titlesNotes(sheet.name()))
        .forEach(
            sheet ->
                problems.warning(
                    sheet.lines().get(0),
                    "The sheet "
                        + Line.quoted(sheet.name())
                        + " is passed over, as it lacks "
                        + HEADER
                        + ". If that is meant, hide it or name it Notes."));
    return new BuiltFile(reader.model, path, text, reader.places);
  }

  /**
   * Returns false if there is no header. Where notes mislead the search, it shows the separator.
   */
  private boolean read(List<Line> lines) {
    return read(new Spreadsheet(lines))
        || Spreadsheet.SEPARATORS.stream().anyMatch(mark -> read(new Spreadsheet(lines, mark)));
  }

  private boolean read(Spreadsheet candidate) {
    sheet = candidate;
    List<Column> columns = List.of();
    List<Spreadsheet.Row> body = new ArrayList<>();
    for (Spreadsheet.Row row : sheet.rows()) {
      if (columns.isEmpty()) {
        columns = header(row);
      } else if (body.isEmpty() && givesUnits(row, columns)) {
        columns = withUnits(row, columns);
      } else if (!row.isComment()) {
        body.add(row);
        sheet.noteMarks(numbers(row, columns));
      }
    }
    for (Spreadsheet.Row row : body) {
      add(row, columns);
    }
    return !columns.isEmpty();
  }

  /** Returns the numbers of a row without their units, but none from a note. */
  private static List<String> numbers(Spreadsheet.Row row, List<Column> columns) {
    return IntStream.range(0, Math.min(row.cells().size(), columns.size()))
        .filter(i -> !columns.get(i).key.equals("note"))
        .mapToObj(i -> WITH_UNIT.matcher(row.cells().get(i)))
        .filter(Matcher::matches)
        .map(number -> number.group(1))
        .toList();
  }

  /** Returns none for a row above the header. */
  private static List<Column> header(Spreadsheet.Row row) {
    List<Column> columns = new ArrayList<>();
    for (String cell : row.cells()) {
      Matcher title = TITLE.matcher(cell.length() > 100 ? "" : cell.replaceFirst("^#\\s*", ""));
      String word = title.matches() ? title.group(1) : cell;
      String key = Spreadsheet.titlesNotes(word) ? "note" : word.toLowerCase(Locale.ROOT);
      columns.add(
          new Column(
              SYNONYMS.getOrDefault(key, key),
              word,
              title.matches()
                  ? TableUnits.symbol(Objects.requireNonNullElse(title.group(2), ""))
                  : ""));
    }
    List<String> keys = columns.stream().map(Column::key).toList();
    if (!keys.contains("name")
        || !keys.containsAll(List.of("from", "to")) && Collections.disjoint(keys, AXES)) {
      return List.of();
    }
    columns.forEach(column -> check(column, keys, row.line()));
    return columns;
  }

  private static String unitIn(Spreadsheet.Row row, int column) {
    return column < row.cells().size()
        ? TableUnits.symbol(row.cells().get(column).replaceAll("^[(\\[]|[)\\]]$", ""))
        : "";
  }

  /** A row of units under the header has no name, and no number. */
  private static boolean givesUnits(Spreadsheet.Row row, List<Column> columns) {
    return row.cells().size() <= columns.size()
        && IntStream.range(0, columns.size())
            .allMatch(
                i ->
                    unitIn(row, i).isEmpty()
                        || (columns.get(i).key.equals("name")
                            ? unitIn(row, i).matches("(?i)units?:?")
                            : Units.parse(unitIn(row, i)).isPresent()));
  }

  private static List<Column> withUnits(Spreadsheet.Row row, List<Column> columns) {
    List<Column> measured = new ArrayList<>();
    for (Column column : columns) {
      String unit = column.key.equals("name") ? "" : unitIn(row, measured.size());
      if (!unit.isEmpty() && !column.unit.isEmpty() && !unit.equals(column.unit)) {
        throw row.line()
            .refuse(
                "The title gives "
                    + column.title
                    + " in "
                    + column.unit
                    + ", and this row in "
                    + unit
                    + ". Keep one.");
      }
      measured.add(unit.isEmpty() ? column : new Column(column.key, column.title, unit));
    }
    return measured;
  }

  private static void check(Column column, List<String> keys, Line header) {
    if (keys.indexOf(column.key) != keys.lastIndexOf(column.key)
        && !List.of("", "note").contains(column.key)) {
      throw header.refuse("Two columns give the " + column.key + ". Keep one.");
    }
    if (!column.unit.isEmpty() && Units.parse(column.unit).isEmpty()) {
      throw header.refuse(
          Line.quoted(column.unit) + " is not a unit." + Words.hint(column.unit, Units.symbols()));
    }
  }

  private void add(Spreadsheet.Row row, List<Column> columns) {
    Line line = row.line();
    Map<Column, String> cells = new LinkedHashMap<>();
    for (int i = 0; i < Math.max(columns.size(), row.cells().size()); i++) {
      String cell = i < row.cells().size() ? row.cells().get(i) : "";
      boolean untitled = i >= columns.size() || columns.get(i).key.isEmpty();
      if (untitled && !cell.isEmpty()) {
        throw line.refuse(
            Line.quoted(cell)
                + " stands under no title. If a comma is a decimal mark or part of a name"
                + " here, put its cell in quotes.");
      }
      if (!untitled && !columns.get(i).key.equals("note")) {
        cells.put(columns.get(i), TableUnits.isDash(cell) ? "" : cell);
      }
    }
    if (columns.stream().anyMatch(column -> column.key.equals("from"))) {
      addMember(cells, line);
    } else {
      addNode(cells, line);
    }
  }

  private void addNode(Map<Column, String> cells, Line line) {
    NodeDefinition node = add(Syntax.FACTORY.createNodeDefinition(), line);
    Tuple position = (Tuple) Syntax.vector(0, 0, 0);
    node.setPosition(position);
    String name =
        cells.entrySet().stream()
            .filter(cell -> cell.getKey().key.equals("name"))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseThrow();
    name(node, reference(name, "N", line));
    cells.forEach(
        (column, cell) -> {
          if (AXES.contains(column.key)) {
            position.getItems().set(AXES.indexOf(column.key), number(cell, column, line));
          } else if (!List.of("name", "support", "mass").contains(column.key)) {
            throw line.refuse(
                "A node has no "
                    + Line.quoted(column.title)
                    + ". Use name, x, y, z, support, mass or note as titles.");
          } else if (!column.key.equals("name") && !cell.isEmpty()) {
            attach(column, cell, line).getNodes().add(reference(name, "N", line));
          }
        });
  }

  private NodeStatement attach(Column column, String cell, Line line) {
    if (column.key.equals("mass")) {
      Mass mass = add(Syntax.FACTORY.createMass(), line);
      mass.setValue(number(cell, column, line));
      return mass;
    }
    Support support = add(Syntax.FACTORY.createSupport(), line);
    support.getDirections().addAll(List.of(cell.toLowerCase(Locale.ROOT).split("[ ,;]+", -1)));
    return support;
  }

  private void addMember(Map<Column, String> cells, Line line) {
    MemberDefinition member = add(Syntax.FACTORY.createMemberDefinition(), line);
    cells.forEach(
        (column, cell) -> {
          switch (cell.isEmpty() && !List.of("name", "from", "to").contains(column.key)
              ? ""
              : column.key) {
            case "name" -> name(member, reference(cell, "E", line));
            case "from" -> member.setStart(reference(cell, "N", line));
            case "to" -> member.setEnd(reference(cell, "N", line));
            case "section" -> member.setSection(reference(cell, "Section", line));
            case "kind" -> member.setKind(cell);
            case "" -> {}
            default ->
                Syntax.set(
                    member,
                    column.title.length() > 2 ? column.key : column.title,
                    values(cell, column, line));
          }
        });
  }

  private <S extends Statement> S add(S statement, Line line) {
    model.getStatements().add(statement);
    places.put(statement, line.location());
    return statement;
  }

  private static void name(Definition definition, Reference name) {
    definition.setName(name.getName());
    definition.getIndices().addAll(new ArrayList<>(name.getIndices()));
  }

  /** A whole number n stands for the family's name with the index n. */
  private static Reference reference(String cell, String family, Line line) {
    if (cell.matches("\\d{1,9}([.,]0{1,2})?")) {
      return Syntax.reference(family, Integer.parseInt(cell.replaceFirst("[.,].*", "")));
    }
    Matcher name = NAME.matcher(cell);
    String[] indices =
        name.matches() && name.group(2) != null
            ? name.group(2).strip().split("[,; ]+")
            : new String[0];
    if (!name.matches() || !Arrays.stream(indices).allMatch(index -> index.matches("-?\\d{1,9}"))) {
      throw line.refuse(
          Line.quoted(cell)
              + " is not a name. Use a whole number, or letters, digits and _, as in A1 or"
              + " N[1, 2].");
    }
    return Syntax.reference(
        name.group(1), Arrays.stream(indices).mapToInt(Integer::parseInt).toArray());
  }

  /** Several words or numbers in a cell stand apart by blanks. */
  private Expression[] values(String cell, Column column, Line line) {
    Matcher one = WITH_UNIT.matcher(cell);
    String[] parts =
        one.matches() && Units.parse(TableUnits.symbol(one.group(2))).isPresent()
                || NAME.matcher(cell).matches()
            ? new String[] {cell}
            : cell.split("[,;]? +");
    return Arrays.stream(parts)
        .map(
            part ->
                WITH_UNIT.matcher(part).matches()
                    ? number(part, column, line)
                    : reference(part, "", line))
        .toArray(Expression[]::new);
  }

  private Expression number(String cell, Column column, Line line) {
    if (cell.isEmpty()) {
      throw line.refuse("The " + column.key + " is missing. Write it out, even if it is 0.");
    }
    Matcher written = WITH_UNIT.matcher(cell);
    String symbol = written.matches() ? TableUnits.symbol(written.group(2)) : "";
    boolean own = Units.parse(symbol).isPresent();
    double value = sheet.number(own ? written.group(1) : cell, line);
    String unit = own ? symbol : column.unit;
    return unit.isEmpty() ? Syntax.number(value) : Syntax.quantity(value, unit);
  }
}
