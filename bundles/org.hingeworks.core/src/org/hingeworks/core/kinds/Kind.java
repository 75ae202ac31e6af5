package org.hingeworks.core.kinds;

import java.util.List;

/**
 * Something that a model can ask for by name. Validation and the reference page follow from the
 * declared parameters.
 *
 * @param <T> what the kind makes
 */
public interface Kind<T> {
  /** Returns the word that selects this kind in a model. */
  String name();

  /** Returns the names that the kind had in earlier releases, which still select it. */
  default List<String> formerNames() {
    return List.of();
  }

  /** Returns one line that says what the kind is. */
  String help();

  List<Parameter<?>> parameters();

  /**
   * Makes an immutable product from values that have passed their parameters' own checks. Values
   * that contradict each other are refused with {@link Arguments#refuse}.
   */
  T create(Arguments arguments);
}
