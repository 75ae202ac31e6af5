package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.domain.Element;
import org.hingeworks.domain.Group;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.Node;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.values.FileContext;
import org.hingeworks.model.values.Limits;
import org.hingeworks.model.values.Placement;
import org.hingeworks.model.values.Scope;

/** The named objects of a model and its libraries. */
public final class Catalog {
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
    if (!all.isEmpty()) {
      Limits.checkCount(category, all.size(), all.get(all.size() - 1).source());
    }
    List<Runnable> makings = new ArrayList<>();
    for (Placed<D> placed : all) {
      FileContext file = placed.scope().context();
      Names known = names(home(placed.scope()), category);
      try {
        Names.Entry entry = known.declare(placed);
        makings.add(() -> make(known, entry, name -> maker.make(placed, name)));
      } catch (InputException e) {
        problems.add(e);
        file.lostWords().add(placed.statement().getName());
      }
    }
    makings.forEach(Runnable::run);
  }

  private void make(Names known, Names.Entry entry, Function<String, Object> maker) {
    try {
      entry.object = maker.apply(entry.fullName);
    } catch (InputException e) {
      problems.add(e.about(known.title(entry)));
    }
    entry.pending = false;
  }

  /**
   * Names and makes one of the many objects of a statement. Its fault is reported, and then shows
   * as a consequence when the object is asked for.
   *
   * @param inside the statement, as {@link Placed#inside} gives it
   */
  Names.Entry add(
      Category category,
      Placed<?> inside,
      String word,
      int[] indices,
      Function<String, Object> maker) {
    Names known = names(home(inside.scope()), category);
    Names.Entry entry = known.declare(inside, word, indices);
    make(known, entry, maker);
    return entry;
  }

  /** Returns every object that was made, in all files. */
  List<Made> made() {
    List<Made> made = new ArrayList<>();
    names.values().forEach(file -> file.values().forEach(known -> known.addMadeTo(made)));
    return made;
  }

  /** Warns of objects that nothing names. The remedy follows their titles. */
  void warnOfUnused(FileContext file, Category category, String remedy) {
    Names known = names(file, category);
    known
        .unused()
        .forEach(
            entry ->
                problems.warning(ProblemCode.UNUSED, entry.source, known.title(entry) + remedy));
  }

  /** Returns the file that owns the names which are defined in a scope. */
  private static FileContext home(Scope scope) {
    return scope.placement().map(Placement::home).orElse(scope.context());
  }

  /** Where a name is looked for: its names, its family there, and the indices that lead its own. */
  private record Family(Names names, String name, int[] lead) {}

  /** Looks in the instances round a scope from the innermost out, and then in the whole model. */
  private Optional<Family> family(Category category, String name, Scope scope) {
    Names own = names(home(scope), category);
    for (Optional<Placement> at = scope.placement(); at.isPresent(); at = at.get().outer()) {
      if (own.hasFamily(at.get().prefix() + name)) {
        return Optional.of(new Family(own, at.get().prefix() + name, at.get().indices()));
      }
    }
    boolean inInstance =
        name.contains(".")
            && Category.PREFIXES.stream()
                .anyMatch(sort -> names(home(scope), sort).hasFamily(name.split("\\.")[0]));
    boolean inModel = !name.contains(".") && !names(scope.context(), category).hasFamily(name);
    return inInstance || inModel
        ? Optional.of(new Family(own, name, Names.NONE))
        : Optional.empty();
  }

  private List<Names.Entry> select(Category category, Reference reference, Scope scope) {
    Family family = familyOf(category, reference, scope);
    return family.names().select(family.name(), family.lead(), reference, scope);
  }

  /** Returns the object that has the name of a definition, if one has been defined. */
  Optional<Names.Entry> sameAs(Category category, Placed<? extends Definition> placed) {
    return names(home(placed.scope()), category).sameAs(placed);
  }

  /** Returns the elements of an instance of a part, with those of the instances in it. */
  List<Element> elementsWithin(Placement instance) {
    return names(instance.home(), Category.MEMBER).within(instance).stream()
        .map(entry -> entry.get(Element.class))
        .toList();
  }

  /** Returns the names of a category, in all files. */
  List<Names.Entry> all(Category category) {
    return names.keySet().stream().flatMap(file -> names(file, category).all().stream()).toList();
  }

  Names.Entry find(Category category, Expression expression, Scope scope) {
    Reference reference = scope.reference(expression, "the name of a " + category.word());
    Family family = familyOf(category, reference, scope);
    return family.names().find(family.name(), family.lead(), reference, scope);
  }

  /** Also follows the prefixes of libraries. */
  private Family familyOf(Category category, Reference reference, Scope scope) {
    FileContext file = scope.context();
    String name = reference.getName();
    Optional<Family> family = family(category, name, scope);
    if (family.isPresent()) {
      return family.get();
    }
    for (int dot = name.indexOf('.'); dot > 0; dot = name.indexOf('.')) {
      String prefix = name.substring(0, dot);
      FileContext library = file.libraries().get(prefix);
      if (library == null) {
        String hint = Words.hint(prefix, file.libraries().keySet());
        throw file.unknown(
            prefix,
            new InputException(
                    ProblemCode.UNKNOWN_NAME,
                    scope.source(reference),
                    prefix + " is not imported." + (hint.isEmpty() ? " Add an import." : hint))
                .suggesting(Words.nearest(prefix, file.libraries().keySet())));
      }
      file = library;
      name = name.substring(dot + 1);
    }
    return new Family(names(file, category), name, Names.NONE);
  }

  /**
   * Returns the items that a reference selects, each once. A group stands for its nodes or its
   * elements.
   */
  List<NamedItem> items(Category category, Reference reference, Scope scope) {
    Family family = familyOf(category, reference, scope);
    Family groups = familyOf(Category.GROUP, reference, scope);
    boolean isGroup =
        (category == Category.NODE || category == Category.MEMBER)
            && !family.names().hasFamily(family.name())
            && groups.names().hasFamily(groups.name());
    Set<NamedItem> items = new LinkedHashSet<>();
    for (Names.Entry entry : select(isGroup ? Category.GROUP : category, reference, scope)) {
      if (isGroup) {
        items.addAll(contents(entry.get(Group.class), category, scope.source(reference)));
        scope.context().limits().keep(items.size(), scope.source(reference));
      } else {
        items.add(entry.get(NamedItem.class));
      }
    }
    return List.copyOf(items);
  }

  private static List<? extends NamedItem> contents(Group group, Category category, Source use) {
    List<? extends NamedItem> contents =
        category == Category.NODE ? group.getNodes() : group.getElements();
    if (contents.isEmpty()) {
      throw new InputException(
          ProblemCode.UNKNOWN_NAME,
          use,
          "the group " + group.getName() + " has no " + category.word() + "s. Add some to it.");
    }
    return contents;
  }

  private <T> List<T> select(
      Category category, Class<T> type, List<Reference> references, Scope scope) {
    Set<NamedItem> items = new LinkedHashSet<>();
    references.forEach(reference -> items.addAll(items(category, reference, scope)));
    return Items.only(type, items);
  }

  /** Returns the names that the references select, one for each object. */
  List<Names.Entry> entries(Category category, List<Reference> references, Scope scope) {
    List<Names.Entry> entries = new ArrayList<>();
    references.forEach(reference -> entries.addAll(select(category, reference, scope)));
    return distinct(entries);
  }

  /** Returns the names of the instance round a scope, or else of the model, one for each object. */
  List<Names.Entry> entries(Category category, Scope scope) {
    Names known = names(home(scope), category);
    return distinct(scope.placement().map(known::within).orElseGet(known::all));
  }

  private static List<Names.Entry> distinct(List<Names.Entry> entries) {
    Set<Object> seen = new HashSet<>();
    return entries.stream()
        .filter(entry -> seen.add(Objects.requireNonNullElse(entry.object, entry)))
        .toList();
  }

  List<Node> nodes(List<Reference> references, Scope scope) {
    return select(Category.NODE, Node.class, references, scope);
  }

  List<Element> elements(List<Reference> references, Scope scope) {
    return select(Category.MEMBER, Element.class, references, scope);
  }
}
