package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.units.Unit;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.results.Column;
import org.hingeworks.results.Columns;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.results.Variable;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** One table of the results that elements name themselves. */
record ReadoutRecorder(Field field, List<Readout> readouts) implements Recorder {
  /** Returns a recorder for each table that the elements have. */
  static List<Recorder> of(Structure structure, List<ElementInstance> elements, boolean watched) {
    Map<Readout.Layout, List<Readout>> readouts = new LinkedHashMap<>();
    Map<Readout.Layout, List<List<String>>> rows = new HashMap<>();
    for (ElementInstance element : elements) {
      for (Readout readout : element.readouts()) {
        readouts
            .computeIfAbsent(readout.layout(), key -> new ArrayList<>())
            .add(whilePresent(readout, element));
        rows.computeIfAbsent(readout.layout(), key -> new ArrayList<>())
            .add(
                List.of(
                    element.member().name(), readout.place(), String.valueOf(element.number())));
      }
    }
    List<Recorder> recorders = new ArrayList<>();
    for (Map.Entry<Readout.Layout, List<Readout>> table : readouts.entrySet()) {
      Readout.Layout layout = table.getKey();
      Field field =
          Schema.ofElements(
              layout.table(),
              columns(layout, structure.model().units()),
              rows.getOrDefault(layout, List.of()),
              watched);
      recorders.add(new ReadoutRecorder(field, table.getValue()));
    }
    return recorders;
  }

  private static Readout whilePresent(Readout readout, ElementInstance element) {
    return new Readout(
        readout.layout(),
        readout.place(),
        (values, at) -> {
          if (element.isPresent()) {
            readout.reader().read(values, at);
          }
        });
  }

  private static Columns columns(Readout.Layout layout, UnitSystem units) {
    Columns columns = new Columns(units);
    for (Readout.Group group : layout.groups()) {
      Unit unit = group.angles() ? Variable.ROTATION.unit(units) : units.unit(group.dimension());
      for (String name : group.names().split(" ")) {
        columns.add(new Column(name, unit));
      }
    }
    return columns;
  }

  @Override
  public void read(double[] values) {
    for (int row = 0; row < readouts.size(); row++) {
      readouts.get(row).reader().read(values, row * field.columns().size());
    }
  }
}
