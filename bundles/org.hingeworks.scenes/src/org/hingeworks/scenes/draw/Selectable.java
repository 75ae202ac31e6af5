package org.hingeworks.scenes.draw;

import java.util.Collection;
import java.util.Optional;

/**
 * Something that can be selected.
 *
 * @param sort a key name of the results, such as member or node
 */
public record Selectable(String sort, String name) {
  public static Selectable member(String name) {
    return new Selectable("member", name);
  }

  public static Selectable node(String name) {
    return new Selectable("node", name);
  }

  /** Returns the name of the first item of a sort. */
  public static Optional<String> first(String sort, Collection<Selectable> items) {
    return items.stream().filter(item -> item.sort.equals(sort)).map(Selectable::name).findFirst();
  }
}
