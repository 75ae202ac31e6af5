package org.hingeworks.model.expansion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.ProblemCode;
import org.hingeworks.core.problems.Source;
import org.hingeworks.core.text.Words;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.Expression;
import org.hingeworks.model.frame.Import;
import org.hingeworks.model.frame.Range;
import org.hingeworks.model.frame.Reference;
import org.hingeworks.model.frame.Wildcard;
import org.hingeworks.model.values.Placement;
import org.hingeworks.model.values.Scope;
import org.hingeworks.model.values.Value;

/** The objects of one category in one file, by full name, such as N[0, 2]. */
public final class Names {
  /** A name becomes that of a file, and some scripts take three bytes to a letter. */
  private static final int LONGEST = 64;

  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");

  static final int[] NONE = {};

  /** A name. It has no object while that is being made, or if making it failed. */
  static final class Entry {
    final String family;
    final String fullName;
    final int[] indices;
    final Source source;
    @Nullable Object object;
    boolean used;

    /** Whether its turn to be made has not yet ended. */
    boolean pending = true;

    /** The instance of a part in which it is defined. */
    Optional<Placement> placement = Optional.empty();

    private Entry(String family, int[] indices, Source source) {
      this.family = family;
      fullName = fullName(family, indices);
      this.indices = indices;
      this.source = source;
    }

    <T> T get(Class<T> type) {
      if (pending) {
        throw new InputException(
            ProblemCode.UNKNOWN_NAME,
            source,
            fullName + " is used before it is defined. Move it up.");
      }
      Object made = object;
      if (made == null) {
        throw InputException.consequence();
      }
      return type.cast(made);
    }
  }

  private final Category category;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<String, List<Entry>> families = new LinkedHashMap<>();

  Names(Category category) {
    this.category = category;
  }

  Entry declare(Placed<? extends Definition> placed) {
    String name = placed.statement().getName();
    if (name.length() > LONGEST || !WORD.matcher(name).matches()) {
      throw placed
          .refuse(
              "a name has only letters, digits and _, at most "
                  + LONGEST
                  + ", and no digit first. Rename it.")
          .coded(ProblemCode.BAD_NAME);
    }
    return declare(placed, name, indices(NONE, placed.statement().getIndices(), placed.scope()));
  }

  /** Declares a name as it would be written in the statement's scope. */
  Entry declare(Placed<?> placed, String word, int[] own) {
    // The loads of all parts add to those of the model.
    Optional<Placement> placement =
        placed.scope().placement().filter(any -> category != Category.LOAD);
    String name = placement.map(Placement::prefix).orElse("") + word;
    int[] lead = placement.map(Placement::indices).orElse(NONE);
    int[] indices = IntStream.concat(Arrays.stream(lead), Arrays.stream(own)).toArray();
    Entry entry = new Entry(name, indices, placed.source());
    entry.placement = placement;
    Entry earlier = entries.putIfAbsent(entry.fullName, entry);
    if (earlier != null) {
      int line = earlier.source.location().line();
      String remedy =
          line == placed.source().location().line()
              ? "Give it an index for each loop variable."
              : "Rename one of them.";
      throw placed
          .refuse(title(entry) + " is already defined on line " + line + ". " + remedy)
          .coded(ProblemCode.DUPLICATE_NAME);
    }
    families.computeIfAbsent(name, key -> new ArrayList<>()).add(entry);
    return entry;
  }

  /** Returns words such as "Node N[0, 2]". */
  String title(Entry entry) {
    return Words.capitalized(category.word()) + " " + entry.fullName;
  }

  static int[] indices(int[] lead, List<Expression> expressions, Scope scope) {
    int[] indices = Arrays.copyOf(lead, lead.length + expressions.size());
    for (int i = lead.length; i < indices.length; i++) {
      indices[i] = scope.whole(expressions.get(i - lead.length));
    }
    return indices;
  }

  boolean hasFamily(String name) {
    return families.containsKey(name);
  }

  /** Returns the entry that has the name of a definition, apart from any instance. */
  Optional<Entry> sameAs(Placed<? extends Definition> placed) {
    Definition definition = placed.statement();
    return Optional.ofNullable(
        entries.get(
            fullName(
                definition.getName(), indices(NONE, definition.getIndices(), placed.scope()))));
  }

  List<Entry> all() {
    return List.copyOf(entries.values());
  }

  List<Entry> within(Placement instance) {
    return entries.values().stream()
        .filter(entry -> entry.placement.filter(own -> own.isIn(instance)).isPresent())
        .toList();
  }

  private static String fullName(String name, int[] indices) {
    return indices.length == 0 ? name : name.concat(Arrays.toString(indices));
  }

  /**
   * Returns the one entry that a reference names. The name has no prefix of a library, and the lead
   * holds the indices before the reference's own.
   */
  Entry find(String name, int[] lead, Reference reference, Scope scope) {
    for (Expression index : reference.getIndices()) {
      if (isSelector(index)) {
        throw scope.refuse(index, "one " + category.word() + " is needed here. Give one index.");
      }
    }
    String wanted = fullName(name, indices(lead, reference.getIndices(), scope));
    Entry entry = entries.get(wanted);
    if (entry == null) {
      throw unknown("there is no " + category.word() + " " + wanted + ".", name, reference, scope);
    }
    entry.used = true;
    return entry;
  }

  void addMadeTo(List<Made> made) {
    for (Entry entry : entries.values()) {
      Object object = entry.object;
      if (object != null) {
        made.add(new Made(category, entry.fullName, object, entry.source));
      }
    }
  }

  /** Returns the entries that nothing has named. */
  List<Entry> unused() {
    return entries.values().stream().filter(entry -> !entry.used).toList();
  }

  private static boolean isSelector(Expression index) {
    return index instanceof Wildcard || index instanceof Range;
  }

  /**
   * Returns the entries that match the wildcards and ranges. Every value of a range must match
   * some.
   */
  List<Entry> select(String name, int[] lead, Reference reference, Scope scope) {
    List<Expression> indices = reference.getIndices();
    if (indices.stream().noneMatch(Names::isSelector)) {
      return List.of(find(name, lead, reference, scope));
    }
    List<Entry> chosen = new ArrayList<>(families.getOrDefault(name, List.of()));
    scope.context().limits().look(chosen.size(), scope.source(reference));
    chosen.removeIf(
        entry ->
            entry.indices.length != lead.length + indices.size()
                || !Arrays.equals(lead, 0, lead.length, entry.indices, 0, lead.length));
    Map<Integer, Set<Integer>> wanted = new TreeMap<>();
    for (int i = 0; i < indices.size(); i++) {
      if (!(indices.get(i) instanceof Wildcard)) {
        wanted.put(lead.length + i, values(indices.get(i), scope));
      }
    }
    wanted.forEach((i, values) -> chosen.removeIf(entry -> !values.contains(entry.indices[i])));
    scope.context().limits().keep(chosen.size(), scope.source(reference));
    String family = category.word() + " " + reference.getName();
    if (chosen.isEmpty() && wanted.values().stream().noneMatch(Set::isEmpty)) {
      throw unknown("no " + family + " matches this.", name, reference, scope);
    }
    wanted.forEach(
        (i, values) -> {
          chosen.forEach(entry -> values.remove(entry.indices[i]));
          if (!chosen.isEmpty() && !values.isEmpty()) {
            String fault = "no " + family + " here has the index " + values.iterator().next() + ".";
            throw unknown(fault, name, indices.get(i - lead.length), scope);
          }
        });
    return chosen;
  }

  private static Set<Integer> values(Expression index, Scope scope) {
    Set<Integer> values = new TreeSet<>();
    if (index instanceof Range range && scope.evaluate(range) instanceof Value.Items list) {
      int from = scope.whole(range.getFrom());
      int step = range.getStep() == null ? 1 : scope.whole(range.getStep());
      IntStream.range(0, list.items().size()).forEach(i -> values.add(from + i * step));
    } else {
      values.add(scope.whole(index));
    }
    return values;
  }

  private InputException unknown(String fault, String name, EObject at, Scope scope) {
    List<Entry> family = families.getOrDefault(name, List.of());
    String hint = Words.hint(name, families.keySet());
    if (!family.isEmpty()) {
      String first = family.get(0).fullName;
      String last = family.get(family.size() - 1).fullName;
      hint =
          family.size() == 1
              ? " There is " + first + "."
              : " They run from " + first + " to " + last + ".";
    }
    String written = at instanceof Reference reference ? reference.getName() : name;
    hint = hint.isEmpty() ? " Define it." : hint;
    hint += family.isEmpty() ? libraryHint(written, scope) : "";
    InputException error =
        new InputException(ProblemCode.UNKNOWN_NAME, scope.source(at), fault + hint);
    return scope
        .context()
        .unknown(
            written,
            family.isEmpty() ? error.suggesting(Words.nearest(name, families.keySet())) : error);
  }

  /** A library's prefix is easily forgotten. */
  private String libraryHint(String written, Scope scope) {
    if (written.contains(".")
        || !Set.of(
                Category.MATERIAL,
                Category.SECTION,
                Category.CONNECTION,
                Category.LAW,
                Category.RECORD)
            .contains(category)) {
      return "";
    }
    for (EObject statement : scope.context().file().model().getStatements()) {
      if (statement instanceof Import library
          && (library.getPath() == null || library.getPath().endsWith(".frame"))) {
        return " A library's has its prefix, as in "
            + Libraries.prefix(library)
            + "."
            + written
            + ".";
      }
    }
    return "";
  }
}
