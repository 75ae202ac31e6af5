package org.hingeworks.model.expansion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Words;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.frame.FormatDeclaration;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.frame.ParameterDefinition;
import org.hingeworks.model.frame.Statement;
import org.hingeworks.model.frame.UnitsDeclaration;
import org.hingeworks.model.tables.TableReader;
import org.hingeworks.model.values.FileContext;
import org.hingeworks.model.values.Measures;
import org.hingeworks.model.values.Scope;
import org.hingeworks.model.values.Value;

/** The statements that hold for a whole file: its format, units, parameters and imports. */
final class Headers {
  /** The version of the language. */
  static final int FORMAT = 1;

  private static final int DEEPEST_IMPORT = 32;

  private final Problems problems;
  private final Map<Path, FileContext> opened = new LinkedHashMap<>();
  private final Set<Path> unfinished = new HashSet<>();

  private final LibraryTexts texts;

  Headers(Problems problems, LibraryTexts texts) {
    this.problems = problems;
    this.texts = texts;
  }

  static boolean isHeader(Statement statement) {
    return statement instanceof FormatDeclaration
        || statement instanceof UnitsDeclaration
        || statement instanceof ParameterDefinition
        || statement instanceof Import;
  }

  /** Returns the files read so far, each after those that it imports. */
  List<FileContext> files() {
    return List.copyOf(opened.values());
  }

  /**
   * Reads the headers of a file, with the values that replace its top-level parameters, each as a
   * file of one parameter.
   */
  FileContext read(ModelFile file, List<ModelFile> overrides) {
    Path key = file.path().toAbsolutePath().normalize();
    unfinished.add(key);
    Scope bare = new Scope(new FileContext(file, Optional.empty()));
    List<UnitSystem> units = new ArrayList<>();
    boolean sound = true;
    for (Statement statement : file.model().getStatements()) {
      if (statement instanceof UnitsDeclaration declared) {
        sound &= problems.attempt(() -> units.add(units(declared, units.isEmpty(), bare)));
      }
    }
    FileContext context = new FileContext(file, units.stream().findFirst());
    if (!sound) {
      context.lostWords().add("units");
    }
    Scope scope = new Scope(context);
    for (Statement statement : file.model().getStatements()) {
      problems.attempt(() -> declare(statement, scope));
    }
    overrides.forEach(override -> problems.attempt(() -> override(override, scope)));
    for (String name : context.parameterNames()) {
      problems.attempt(() -> context.parameter(name, Location.of(file.path().toString())));
    }
    unfinished.remove(key);
    opened.put(key, context);
    return context;
  }

  private static UnitSystem units(UnitsDeclaration declared, boolean first, Scope scope) {
    if (!first) {
      throw scope.refuse(declared, "the units are given twice. Keep one line.");
    }
    Map<Dimension, Unit> units = new LinkedHashMap<>();
    for (String symbol : declared.getSymbols()) {
      Unit unit =
          Units.parse(symbol.replace(" ", ""))
              .orElseThrow(
                  () ->
                      Words.unknown(
                          ProblemCode.UNKNOWN_NAME,
                          scope.source(declared),
                          symbol + " is not a unit.",
                          symbol,
                          Units.symbols()));
      if (unit.dimension().isNone() || units.put(unit.dimension(), unit) != null) {
        throw scope.refuse(
            declared, "remove " + symbol + ": each dimension has one unit, and angles have none.");
      }
    }
    if (!units.containsKey(Dimension.LENGTH) || !units.containsKey(Dimension.FORCE)) {
      throw scope.refuse(declared, "name a length and a force, as in 'units m, kN'.");
    }
    return new UnitSystem(List.copyOf(units.values()));
  }

  private void declare(Statement statement, Scope scope) {
    if (statement instanceof FormatDeclaration format && format.getVersion() != FORMAT) {
      throw scope.refuse(format, "this Hingeworks reads format " + FORMAT + ". Get a later one.");
    } else if (statement instanceof ParameterDefinition parameter) {
      if (scope.context().parameterNames().contains(parameter.getName())) {
        throw scope.refuse(parameter, parameter.getName() + " is defined twice. Rename one.");
      }
      scope.context().define(parameter.getName(), () -> scope.evaluate(parameter.getValue()));
    } else if (statement instanceof Import library) {
      if (TableReader.isTable(library)) {
        includeTable(library, scope);
      } else {
        include(library, scope);
      }
    }
  }

  private void includeTable(Import table, Scope scope) {
    if (table.getPrefix() != null) {
      throw scope.refuse(
          table,
          "the rows of a table keep their own names. Remove 'as " + table.getPrefix() + "'.");
    }
    Path path = Libraries.find(table, scope);
    try {
      scope
          .context()
          .tables()
          .add(TableReader.read(path, texts.read(path, scope.source(table)), problems));
    } catch (InputException e) {
      // Without its rows, all that names them would be reported too.
      throw InputException.limit(e.source(), e.text());
    }
  }

  private void include(Import library, Scope scope) {
    FileContext context = scope.context();
    String prefix = Libraries.prefix(library);
    if (context.libraries().containsKey(prefix)) {
      throw scope.refuse(library, prefix + " is taken. Add another prefix, as in 'as Other'.");
    }
    context.lostWords().add(prefix);
    Path path = Libraries.find(library, scope);
    Path key = path.toAbsolutePath().normalize();
    if (unfinished.contains(key)) {
      throw scope.refuse(library, path + " imports this file in turn. Remove one of the imports.");
    }
    FileContext imported = opened.get(key);
    if (imported == null) {
      if (unfinished.size() > DEEPEST_IMPORT) {
        throw InputException.limit(
            scope.source(library),
            "Files import each other more than " + DEEPEST_IMPORT + " deep. Merge some.");
      }
      imported =
          read(ModelFiles.read(path, texts.read(path, scope.source(library)), problems), List.of());
    }
    context.libraries().put(prefix, imported);
    context.lostWords().remove(prefix);
  }

  /** The new value must have the old one's dimension, and a bare number takes the model's unit. */
  private static void override(ModelFile override, Scope scope) {
    FileContext context = scope.context();
    Scope own = new Scope(new FileContext(override, context.units()));
    List<Statement> statements = override.model().getStatements();
    if (statements.size() != 1 || !(statements.get(0) instanceof ParameterDefinition given)) {
      throw own.refuse(override.model(), "write NAME=VALUE, as in bay=6m.");
    }
    String name = given.getName();
    Value value = own.evaluate(given.getValue());
    for (Statement statement : context.file().model().getStatements()) {
      if (statement instanceof ParameterDefinition original && original.getName().equals(name)) {
        context.define(
            name,
            () ->
                scope.evaluate(original.getValue()) instanceof Value.Scalar old
                    ? Measures.like(Measures.scalar(value, given, own), old, given, own)
                    : value);
        return;
      }
    }
    throw Words.unknown(
        ProblemCode.UNKNOWN_NAME,
        own.source(given),
        "the model has no parameter " + name + ".",
        name,
        context.parameterNames());
  }
}
