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

  /** A whole number. */
  record Count() implements Form {}

  /** One of a few words. */
  record Choice(List<String> words) implements Form {}

  /** Three components in brackets. */
  record Triple(Dimension dimension) implements Form {}

  /** The name of another object of the model. */
  record Name(Category category) implements Form {}

  /** A node and one of its directions. */
  record NodeDirection() implements Form {}

  /** A unit, such as g or m/s2. */
  record UnitName(Dimension dimension) implements Form {}

  /** A word that leads settings of its own. A direction and a record may follow the word. */
  record Phrase(List<Parameter<?>> parts) implements Form {}
}
