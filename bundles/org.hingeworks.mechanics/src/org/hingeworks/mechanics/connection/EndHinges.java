package org.hingeworks.mechanics.connection;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Makes the hinges that a connection puts between a member and one of its nodes. */
@FunctionalInterface
public interface EndHinges {
  EndHinges NONE = end -> List.of();

  /**
   * The end of a member that has the connection.
   *
   * @param at 0 for its start and 1 for its end, which is the place of each hinge
   * @param length that of the member's flexible part
   * @param rigidity gives E A, G J, or the E I that goes with a moment or a shear
   */
  record End(int at, double length, ToDoubleFunction<Action> rigidity) {}

  /** Returns new hinges, which lie in series. */
  List<? extends SeriesHinge> make(End end);
}
