package org.hingeworks.results;

import org.hingeworks.core.units.Unit;

/** One quantity of a field, and the unit in which people read it. Values themselves are in SI. */
public record Column(String name, Unit unit) {

  /** Returns a column of pure numbers. */
  public static Column plain(String name) {
    return new Column(name, Unit.NONE);
  }

  /** Returns text such as "base_shear_x (kN)". */
  public String header() {
    return unit.symbol().isEmpty() ? name : name + " (" + unit.symbol() + ")";
  }
}
