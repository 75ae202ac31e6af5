package org.hingeworks.scenes.draw;

import java.util.Collection;
import java.util.Optional;

/**
 * Something that can be selected.
 *
 * @param sort a key name of the results, such as member or node
 */
public record Item(String sort, String name) {
  public static Item member(String name) {
    return new Item("member", name);
  }

  public static Item node(String name) {
    return new Item("node", name);
  }

  /** Returns the name of the first item of a sort. */
  public static Optional<String> first(String sort, Collection<Item> items) {
    return items.stream().filter(item -> item.sort.equals(sort)).map(Item::name).findFirst();
  }
}
