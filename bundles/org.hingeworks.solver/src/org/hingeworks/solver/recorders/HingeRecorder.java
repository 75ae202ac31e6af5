package org.hingeworks.solver.recorders;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.mechanics.element.Hinge;
import org.hingeworks.results.Field;
import org.hingeworks.results.Schema;
import org.hingeworks.solver.structure.ElementInstance;
import org.hingeworks.solver.structure.Structure;

/** The state of every place that can yield. */
final class HingeRecorder implements ElementRecorder {
  static final int WIDTH = 6;

  private final Field field;
  private final Hinge[] hinges;
  private final ElementInstance[] owners;

  /** For each element: its first hinge, and the revision at which its hinges were last read. */
  private final int[] starts;

  private final int[] revisions;
  private final double[] known;

  HingeRecorder(Schema schema, Structure structure, List<ElementInstance> elements) {
    owners = elements.toArray(new ElementInstance[0]);
    starts = new int[owners.length + 1];
    revisions = new int[owners.length];
    List<Hinge> all = new ArrayList<>();
    PlaceRows rows = new PlaceRows(structure);
    for (int p = 0; p < owners.length; p++) {
      ElementInstance element = owners[p];
      for (Hinge hinge : element.hinges()) {
        rows.add(element, hinge.distance(), hinge.place());
        all.add(hinge);
      }
      starts[p + 1] = all.size();
    }
    known = new double[WIDTH * all.size()];
    hinges = all.toArray(new Hinge[0]);
    field = rows.field(schema);
  }

  @Override
  public Field field() {
    return field;
  }

  @Override
  public int elements() {
    return owners.length;
  }

  @Override
  public void read(int element, double[] values) {
    if (revisions[element] != owners[element].revision()) {
      revisions[element] = owners[element].revision();
      for (int i = starts[element]; i < starts[element + 1]; i++) {
        read(hinges[i], known, WIDTH * i);
      }
    }
    int at = WIDTH * starts[element];
    System.arraycopy(known, at, values, at, WIDTH * starts[element + 1] - at);
  }

  private static void read(Hinge hinge, double[] values, int at) {
    values[at] = hinge.yieldedShare();
    for (int component = 0; component < 3; component++) {
      values[at + 1 + component] = hinge.plastic(component);
    }
    values[at + 4] = hinge.totalRotation(1);
    values[at + 5] = hinge.totalRotation(2);
  }
}
