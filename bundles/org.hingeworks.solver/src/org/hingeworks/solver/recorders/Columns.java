package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.core.units.Units;
import org.hingeworks.results.Column;
import org.hingeworks.solver.structure.ElementInstance;

/** Makes columns in the model's units. */
public final class Columns {
  private static final Unit RADIAN = Units.of("rad");

  private final UnitSystem units;
  private final List<Column> columns = new ArrayList<>();

  public Columns(UnitSystem units) {
    this.units = units;
  }

  /** Adds a column for each of the names, which blanks separate. */
  public Columns add(String names, Dimension dimension) {
    return add(names, units.unit(dimension));
  }

  public Columns add(String names, Unit unit) {
    for (String name : names.split(" ")) {
      columns.add(new Column(name, unit));
    }
    return this;
  }

  public Columns angles(String names) {
    return add(names, RADIAN);
  }

  public List<Column> list() {
    return List.copyOf(columns);
  }

  /** Returns the name of a key that holds a distance along a member. */
  static String distanceKey(UnitSystem units) {
    return new Column("distance", units.unit(Dimension.LENGTH)).header();
  }

  /** Returns the keys of a place in a member: its name, the element's number, the distance. */
  static List<String> place(ElementInstance element, double distance, UnitSystem units) {
    String shown = Numbers.rounded(units.unit(Dimension.LENGTH).fromSi(distance), 7);
    return List.of(element.member().name(), String.valueOf(element.number()), shown);
  }
}
