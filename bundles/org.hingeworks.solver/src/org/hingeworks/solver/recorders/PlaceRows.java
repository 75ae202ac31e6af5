package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** Collects the rows of a field whose rows are places along members. */
final class PlaceRows {
  private final UnitSystem units;
  private final List<List<String>> rows = new ArrayList<>();
  private final DoubleStream.Builder distances = DoubleStream.builder();

  PlaceRows(Structure structure) {
    units = structure.model().units();
  }

  /**
   * Adds a row of the member, the name of the place if there is one, the element and the distance.
   */
  void add(ElementInstance element, double distance, String... place) {
    List<String> keys = new ArrayList<>(4);
    keys.add(element.member().name());
    keys.addAll(List.of(place));
    keys.add(String.valueOf(element.number()));
    keys.add(Numbers.rounded(units.unit(Dimension.LENGTH).fromSi(distance), 7));
    rows.add(keys);
    distances.add(distance);
  }

  int size() {
    return rows.size();
  }

  Field field(Schema schema) {
    return schema.field(units, rows).at(distances.build().toArray());
  }
}
