package org.hingeworks.results;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;

/** Collects columns in a model's units. */
public final class Columns {
  final UnitSystem units;
  private final List<Column> columns = new ArrayList<>();

  public Columns(UnitSystem units) {
    this.units = units;
  }

  /** Adds the columns of some variables. */
  public Columns add(Variable... variables) {
    for (Variable variable : variables) {
      add(variable, variable.unit(units));
    }
    return this;
  }

  /** Adds the columns of a variable whose unit depends on the analysis. */
  public Columns add(Variable variable, Unit unit) {
    variable.names().forEach(name -> add(new Column(name, unit)));
    return this;
  }

  /** Adds a column that a model, an element or a plug-in names. */
  public Columns add(String name, Dimension dimension) {
    return add(new Column(name, units.unit(dimension)));
  }

  public Columns add(Column column) {
    columns.add(column);
    return this;
  }

  public List<Column> list() {
    return List.copyOf(columns);
  }
}
