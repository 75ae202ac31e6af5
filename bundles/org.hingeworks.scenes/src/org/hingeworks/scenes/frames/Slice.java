package org.hingeworks.scenes.frames;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.core.units.Unit;
import org.hingeworks.scenes.space.BoundingBox;

/**
 * The whole frame, one floor or one frame line.
 *
 * @param axis across the slice; -1 for the whole
 */
public record Slice(String name, int axis, double at, double nearness) {
  public static final Slice WHOLE = new Slice("Whole frame", -1, 0, 0);
  private static final int MOST = 120;

  /** Returns the whole, then each plane along the axes in which at least three nodes lie. */
  public static List<Slice> of(List<Vector3> nodes, Unit length) {
    double nearness = 1e-4 * BoundingBox.of(nodes).size();
    List<Slice> slices = new ArrayList<>(List.of(WHOLE));
    for (int axis : new int[] {2, 0, 1}) {
      double[] places = nodes.stream().mapToDouble(node -> node.get(axis)).sorted().toArray();
      int limit = slices.size() + MOST;
      for (int from = 0, to = 0; from < places.length && slices.size() < limit; from = to) {
        while (to < places.length && places[to] - places[from] <= nearness) {
          to++;
        }
        if (to - from >= 3 && to - from < places.length) {
          slices.add(
              new Slice(
                  (axis == 2 ? "Floor z" : "Line " + "xy".charAt(axis))
                      + " = "
                      + Numbers.rounded(length.fromSi(places[from]), 6)
                      + " "
                      + length.symbol(),
                  axis,
                  places[from],
                  nearness));
        }
      }
    }
    return slices;
  }

  boolean holds(Vector3 point) {
    return axis < 0 || Math.abs(point.get(axis) - at) <= nearness;
  }

  BoundingBox extent(List<Vector3> nodes) {
    return BoundingBox.of(nodes.stream().filter(this::holds).toList());
  }
}
