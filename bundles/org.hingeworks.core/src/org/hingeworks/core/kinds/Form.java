package org.hingeworks.core.kinds;

import java.util.List;
import org.hingeworks.core.units.Dimension;

/** What a parameter's value looks like in a model. */
public sealed interface Form {
  /** A number with a dimension. */
  record Quantity(Dimension dimension) implements Form {}

  /** An angle, which must carry deg or rad. */
  record Angle() implements Form {}

  /** A length, or an angle: what a freedom moves by. */
  record Movement() implements Form {}

  /** A number of any dimension, which the kind itself judges. */
  record AnyQuantity() implements Form {}

  /** A whole number. */
  record Count() implements Form {}

  /**
   * One of some words.
   *
   * @param open whether any other word passes too, for the kind itself to judge
   */
  record Choice(List<String> words, boolean open) implements Form {}

  /** A point of a section: two lengths in brackets. */
  record Pair() implements Form {}

  /** Three components in brackets. */
  record Triple(Dimension dimension) implements Form {}

  /** The name of another object of the model. */
  record Name(Category category) implements Form {}

  /** A node and one of its directions. */
  record NodeDirection() implements Form {}

  /** A unit, such as g or m/s2. Without a dimension, any unit or the word none. */
  record UnitName(Dimension dimension) implements Form {}

  /** A word that leads settings of its own. Its own values, if any, are its first parts. */
  record Phrase(List<Parameter<?>> parts) implements Form {}
}
