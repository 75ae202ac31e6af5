package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hingeworks.core.extensions.PlugIns;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.text.Words;
import org.hingeworks.model.flat.FlatModel;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.values.FileContext;
import org.hingeworks.model.values.Scope;

/** The named objects of a model and its libraries. */
final class Catalog {
  /** Makes the object of one definition. */
  @FunctionalInterface
  interface Maker<D extends Definition> {
    Object make(Placed<D> placed, String fullName);
  }

  private final Problems problems;
  private final Map<FileContext, Map<Category, Names>> names = new HashMap<>();

  Catalog(Problems problems) {
    this.problems = problems;
  }

  private Names names(FileContext file, Category category) {
    return names
        .computeIfAbsent(file, key -> new EnumMap<>(Category.class))
        .computeIfAbsent(category, Names::new);
  }

  /** Declares all the names, then makes their objects. Errors are led by the object's name. */
  <D extends Definition> void define(Category category, List<Placed<D>> all, Maker<D> maker) {
    List<Runnable> makings = new ArrayList<>();
    for (Placed<D> placed : all) {
      FileContext file = placed.scope().context();
      Names known = names(file, category);
      try {
        Names.Entry entry = known.declare(placed);
        makings.add(
            () -> {
              try {
                entry.object = maker.make(placed, entry.fullName);
              } catch (InputException e) {
                problems.add(e.about(known.title(entry)));
              } catch (RuntimeException | LinkageError e) {
                Optional<String> blame = PlugIns.blame(e);
                if (blame.isEmpty()) {
                  throw e;
                }
                problems.error(entry.source, known.title(entry) + ": " + blame.get());
              }
              entry.pending = false;
            });
      } catch (InputException e) {
        problems.add(e);
        file.lostWords().add(placed.statement().getName());
      }
    }
    makings.forEach(Runnable::run);
  }

  /** Returns every object that was made, in all files. */
  List<Inspection.Made> made() {
    List<Inspection.Made> made = new ArrayList<>();
    names.values().forEach(file -> file.values().forEach(known -> known.addMadeTo(made)));
    return made;
  }

  /** Warns of objects that nothing names. The remedy follows their titles. */
  void warnOfUnused(FileContext file, Category category, String remedy) {
    Names known = names(file, category);
    known.unused().forEach(entry -> problems.warning(entry.source, known.title(entry) + remedy));
  }

  Names.Entry find(Category category, Expression expression, Scope scope) {
    Reference reference = scope.reference(expression, "the name of a " + category.word());
    FileContext file = scope.context();
    String name = reference.getName();
    for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.')) {
      String prefix = name.substring(0, dot);
      FileContext library = file.libraries().get(prefix);
      if (library == null) {
        String hint = Words.hint(prefix, file.libraries().keySet());
        throw file.unknown(
            prefix,
            scope.source(reference),
            prefix + " is not imported." + (hint.isEmpty() ? " Add an import." : hint));
      }
      file = library;
      name = name.substring(dot + 1);
    }
    return names(file, category).find(name, reference, scope);
  }

  /** Returns what the references select, each once. */
  <T> List<T> select(Category category, Class<T> type, List<Reference> references, Scope scope) {
    Set<Names.Entry> entries = new LinkedHashSet<>();
    for (Reference reference : references) {
      entries.addAll(names(scope.context(), category).select(reference, scope));
    }
    List<T> objects = new ArrayList<>();
    entries.forEach(entry -> objects.add(entry.get(type)));
    return objects;
  }

  /** Returns the full names of what an expression selects. */
  List<String> selectNames(Category category, Expression expression, Scope scope) {
    Reference reference = scope.reference(expression, "the name of a " + category.word());
    List<String> selected = new ArrayList<>();
    for (Names.Entry entry : names(scope.context(), category).select(reference, scope)) {
      entry.get(Object.class);
      entry.used = true;
      selected.add(entry.fullName);
    }
    return selected;
  }

  List<FlatModel.Node> nodes(List<Reference> references, Scope scope) {
    return select(Category.NODE, FlatModel.Node.class, references, scope);
  }

  List<FlatModel.Member> members(List<Reference> references, Scope scope) {
    return select(Category.MEMBER, FlatModel.Member.class, references, scope);
  }
}
