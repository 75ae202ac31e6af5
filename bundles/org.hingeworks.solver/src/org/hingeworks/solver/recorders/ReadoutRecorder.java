package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.element.Readout;
import org.hingeworks.results.Column;
import org.hingeworks.results.Field;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** One table of the results that elements name themselves. */
record ReadoutRecorder(Field field, List<Readout> readouts) implements Recorder {
  /** Returns a recorder for each table that the parts have, with a prefix before its name. */
  static List<Recorder> of(
      String prefix, Structure structure, List<ElementInstance> elements, Field.Listing listing) {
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
          new Field(
              prefix + layout.table(),
              List.of("member", "place", "element"),
              rows.getOrDefault(layout, List.of()),
              columns(layout, structure.model().units()),
              listing);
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

  private static List<Column> columns(Readout.Layout layout, UnitSystem units) {
    Columns columns = new Columns(units);
    for (Readout.Group group : layout.groups()) {
      if (group.angles()) {
        columns.angles(group.names());
      } else {
        columns.add(group.names(), group.dimension());
      }
    }
    return columns.list();
  }

  @Override
  public void read(double[] values) {
    for (int row = 0; row < readouts.size(); row++) {
      readouts.get(row).reader().read(values, row * field.columns().size());
    }
  }
}
