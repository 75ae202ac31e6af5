package org.hingeworks.model.printing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.domain.Joint;
import org.hingeworks.domain.NamedItem;
import org.hingeworks.domain.StructuralModel;
import org.hingeworks.domain.queries.Items;
import org.hingeworks.model.Syntax;
import org.hingeworks.model.frame.Definition;
import org.hingeworks.model.frame.Reference;

/**
 * The names under which items are printed. A name keeps its indices. Its dots become _, and _ is
 * added to a word that the language has taken, or that another family has become already.
 */
final class PrintedNames {
  /** The words of the language that cannot be names. */
  static final Set<String> RESERVED =
      Set.of(
          ("after along and apart as at between by control damping else for from ground if import"
                  + " in local not of or param to turned")
              .split(" "));

  /** A wildcard is tried only for a selection of this share of its family, to bound the work. */
  private static final double LEAST_SHARE = 0.01;

  private final Map<NamedItem, String> words = new HashMap<>();
  private final Map<NamedItem, int[]> indices = new HashMap<>();
  private final Map<String, List<NamedItem>> families = new HashMap<>();
  private final Map<String, String> renamed = new HashMap<>();
  private final Set<String> taken = new HashSet<>();

  /** Names all items but the joints. Names that can be written as they are come first. */
  PrintedNames(StructuralModel model) {
    List<NamedItem> items = new ArrayList<>();
    model.eContents().stream()
        .filter(content -> content instanceof NamedItem && !(content instanceof Joint))
        .forEach(content -> items.add((NamedItem) content));
    items.sort(
        Comparator.comparing(
            item -> item.getName().contains(".") || RESERVED.contains(wordOf(item))));
    for (NamedItem item : items) {
      Category category = Items.category(item);
      String word =
          renamed.computeIfAbsent(category + wordOf(item), any -> fresh(category, wordOf(item)));
      String[] parts = item.getName().split("\\[|, |]");
      add(item, word, Stream.of(parts).skip(1).mapToInt(Integer::parseInt).toArray());
    }
  }

  private static String wordOf(NamedItem item) {
    int bracket = item.getName().indexOf('[');
    return bracket < 0 ? item.getName() : item.getName().substring(0, bracket);
  }

  /** Returns a word like the wanted one that no name of a category has, and takes it. */
  String fresh(Category category, String wanted) {
    String plain = Items.plainWord(wanted);
    String word = RESERVED.contains(plain) ? plain + "_" : plain;
    for (int count = 2; !taken.add(category + word); count++) {
      word = plain.substring(0, Math.min(plain.length(), 56)) + "_" + count;
    }
    return word;
  }

  private void add(NamedItem item, String word, int[] own) {
    words.put(item, word);
    indices.put(item, own);
    families.computeIfAbsent(family(item), any -> new ArrayList<>()).add(item);
  }

  /** Names a joint as the joint statement of the given word does. */
  void addJoint(Joint joint, String statement) {
    add(joint, statement + "." + word(joint.getNode()), indices(joint.getNode()));
  }

  private String word(NamedItem item) {
    return Objects.requireNonNull(words.get(item));
  }

  private int[] indices(NamedItem item) {
    return Objects.requireNonNull(indices.get(item));
  }

  private String family(NamedItem item) {
    return Items.category(item) + word(item) + " " + indices(item).length;
  }

  /** Gives a definition the name of an item, and returns the definition. */
  <T extends Definition> T named(T definition, NamedItem item) {
    return Syntax.named(definition, word(item), indices(item));
  }

  Reference reference(NamedItem item) {
    return Syntax.reference(word(item), indices(item));
  }

  /**
   * Returns references that select exactly the items, in their order, with wildcards if they can.
   */
  List<Reference> selection(List<? extends NamedItem> items) {
    List<Reference> references = new ArrayList<>();
    for (int from = 0, to = 1; from < items.size(); to++) {
      if (to == items.size() || !family(items.get(to)).equals(family(items.get(from)))) {
        List<? extends NamedItem> run = items.subList(from, to);
        wildcard(run)
            .ifPresentOrElse(
                references::add, () -> run.forEach(item -> references.add(reference(item))));
        from = to;
      }
    }
    return references;
  }

  /**
   * Returns references that select exactly the items, family by family, where their order does not
   * count.
   */
  List<Reference> set(List<? extends NamedItem> items) {
    Map<String, List<NamedItem>> byFamily = new LinkedHashMap<>();
    items.forEach(
        item -> byFamily.computeIfAbsent(family(item), any -> new ArrayList<>()).add(item));
    return byFamily.values().stream().flatMap(own -> selection(own).stream()).toList();
  }

  /**
   * Returns the reference with * for each index in which items of one family differ, if it selects
   * just them.
   */
  private Optional<Reference> wildcard(List<? extends NamedItem> run) {
    List<NamedItem> family = families.getOrDefault(family(run.get(0)), List.of());
    if (run.size() < 3 || run.size() < LEAST_SHARE * family.size()) {
      return Optional.empty();
    }
    int[] first = indices(run.get(0));
    Reference reference = reference(run.get(0));
    List<NamedItem> selected = new ArrayList<>(family);
    for (int i = 0; i < first.length; i++) {
      int at = i;
      if (run.stream().allMatch(item -> indices(item)[at] == first[at])) {
        selected.removeIf(item -> indices(item)[at] != first[at]);
      } else {
        reference.getIndices().set(i, Syntax.FACTORY.createWildcard());
      }
    }
    return selected.equals(run) ? Optional.of(reference) : Optional.empty();
  }
}
