package org.hingeworks.solver.output;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.units.Dimension;
import org.hingeworks.core.units.UnitSystem;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.results.Field;
import org.hingeworks.solver.structure.Part;
import org.hingeworks.solver.structure.Structure;
import org.hingeworks.solver.structure.Workers;

/** The state of every place that can yield. */
final class HingeGauge implements Gauge {
  static final int WIDTH = 4;

  private final Field field;
  private final Hinge[] hinges;
  private final Workers workers;

  HingeGauge(String name, Structure structure, List<Part> parts, Field.Listing listing) {
    UnitSystem units = structure.model().units();
    workers = structure.workers();
    List<Hinge> all = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    for (Part part : parts) {
      for (Hinge hinge : part.element().hinges()) {
        List<String> keys = new ArrayList<>(Columns.place(part, hinge.distance(), units));
        keys.add(1, hinge.place());
        rows.add(keys);
        all.add(hinge);
      }
    }
    hinges = all.toArray(new Hinge[0]);
    Columns columns =
        new Columns(units)
            .add("yielded_share", Dimension.NONE)
            .add("plastic_elongation", Dimension.LENGTH)
            .angles("plastic_rotation_y plastic_rotation_z");
    List<String> keys = List.of("member", "place", "element", Columns.distanceKey(units));
    field = new Field(name, keys, rows, columns.list(), listing);
  }

  @Override
  public Field field() {
    return field;
  }

  @Override
  public void read(double[] values) {
    workers.run(hinges.length, i -> read(hinges[i], values, WIDTH * i));
  }

  private static void read(Hinge hinge, double[] values, int at) {
    values[at] = hinge.yieldedShare();
    for (int component = 0; component < 3; component++) {
      values[at + 1 + component] = hinge.plastic(component);
    }
  }
}
