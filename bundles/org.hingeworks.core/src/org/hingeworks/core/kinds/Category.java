package org.hingeworks.core.kinds;

import java.util.List;
import java.util.Locale;

/** The sorts of named thing in a model. Each has its own names. */
public enum Category {
  PARAMETER(""),
  MATERIAL("materials"),
  SECTION("sections"),
  CONNECTION("connections"),
  LAW("laws"),
  PART(""),
  PLACE(""),
  MESH(""),
  JOINT(""),
  NODE(""),
  MEMBER("elements"),
  STOREY(""),
  MEASURE(""),
  CUT(""),
  LOAD(""),
  RECORD(""),
  ANALYSIS("analyses"),
  LIMIT("limits"),
  CAMPAIGN("campaigns"),
  GROUP("");

  /** The sorts whose names lead those of what they make, as in Wall.N[0, 1]. */
  public static final List<Category> PREFIXES = List.of(PLACE, MESH, JOINT);

  private final String point;

  Category(String point) {
    this.point = point;
  }

  /** Returns whether things of this sort come in kinds. */
  public boolean hasKinds() {
    return !point.isEmpty();
  }

  /** Returns the extension point at which the kinds register. */
  public String extensionPoint() {
    return "org.hingeworks.core." + point;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
