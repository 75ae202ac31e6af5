package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.results.Field;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** The section forces of elements, at their stations. */
final class ForceRecorder implements ElementRecorder {
  private final Field field;
  private final ElementInstance[] elements;
  private final int[] starts;

  ForceRecorder(
      String name, Structure structure, List<ElementInstance> instances, Field.Listing listing) {
    UnitSystem units = structure.model().units();

    elements = instances.toArray(new ElementInstance[0]);
    starts = new int[instances.size()];
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {

      starts[i] = rows.size() * Capability.Stations.VALUES;
      for (double distance : elements[i].stations()) {
        rows.add(Columns.place(instances.get(i), distance, units));
      }
    }
    Columns columns =
        new Columns(units)
            .add("N Vy Vz", Dimension.FORCE)
            .add("T My Mz", Dimension.MOMENT)
            .add("bimoment", Dimension.BIMOMENT);
    List<String> keys = List.of("member", "element", Columns.distanceKey(units));
    field = new Field(name, keys, rows, columns.list(), listing);
  }

  @Override
  public Field field() {
    return field;
  }

  @Override
  public int elements() {
    return elements.length;
  }

  @Override
  public void read(int instance, double[] values) {
    elements[instance].stationForces(values, starts[instance]);
  }
}
