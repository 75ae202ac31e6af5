package org.hingeworks.solver.recorders;

import java.util.List;
import org.hingeworks.mechanics.element.Capability;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** The section forces of elements, at their stations. */
final class ForceRecorder implements ElementRecorder {
  private final Field field;
  private final ElementInstance[] elements;
  private final int[] starts;

  ForceRecorder(Schema schema, Structure structure, List<ElementInstance> instances) {

    elements = instances.toArray(new ElementInstance[0]);
    starts = new int[instances.size()];
    PlaceRows rows = new PlaceRows(structure);
    for (int i = 0; i < starts.length; i++) {

      starts[i] = rows.size() * Capability.Stations.VALUES;
      for (double distance : elements[i].stations()) {
        rows.add(elements[i], distance);
      }
    }
    field = rows.field(schema);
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
