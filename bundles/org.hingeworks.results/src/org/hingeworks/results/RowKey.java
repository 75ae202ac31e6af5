package org.hingeworks.results;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;

/** What one of the words means that name a row of results. */
public enum RowKey {
  NODE,
  MEMBER,
  /** The number of an element within its member, from 1. */
  ELEMENT,
  /** Where in an element, such as start or span; for a limit, the words of the place. */
  PLACE,
  /** The distance along a member as people read it. {@link Field#distances} has its value. */
  DISTANCE,
  KIND,
  ROLE,
  GROUPS,
  START,
  SECOND,
  END,
  FOURTH,
  STOREY,
  FOOT,
  TOP,
  CUT,
  GROUP,
  MODE,
  CYCLE,
  EVENT,
  LIMIT,
  WORST_PLACE,
  FIRST_PLACE,
  UP_TO,
  UNIT;

  private String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the heading, which for a distance has its unit. */
  String heading(UnitSystem units) {
    return this == DISTANCE ? new Column(word(), units.unit(Dimension.LENGTH)).header() : word();
  }

  /** Returns the place of this key among the headings of a field's keys, or -1. */
  public int indexIn(List<String> headings) {
    String word = word();
    return IntStream.range(0, headings.size())
        .filter(
            i -> this == DISTANCE ? headings.get(i).startsWith(word) : headings.get(i).equals(word))
        .findFirst()
        .orElse(-1);
  }
}
