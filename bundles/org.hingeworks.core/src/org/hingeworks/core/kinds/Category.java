package org.hingeworks.core.kinds;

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
  NODE(""),
  MEMBER("elements"),
  STOREY(""),
  MEASURE(""),
  CUT(""),
  LOAD(""),
  RECORD(""),
  ANALYSIS("analyses"),
  LIMIT("limits"),
  CAMPAIGN("campaigns");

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
