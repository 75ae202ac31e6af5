package org.hingeworks.verification.statics;

import java.util.ArrayList;
import java.util.List;
import org.hingeworks.core.geometry.Vector3;

/**
 * A load along a member in a global direction, linear between two distances. Where those are equal
 * it is a point load.
 */
record SpanLoad(String load, Vector3 direction, double from, double to, double first, double last) {
  /** A force at a distance along a member. */
  record Lump(double distance, Vector3 force) {}

  /** Gauss's two points integrate a linear load and its moment exactly. */
  private static final double GAUSS = 0.5 / Math.sqrt(3);

  /** Returns forces with the resultant and the moment of the part between two distances. */
  List<Lump> between(double factor, double low, double high) {
    if (from == to) {
      return from > low && from <= high
          ? List.of(new Lump(from, direction.times(factor * first)))
          : List.of();
    }
    double a = Math.max(low, from);
    double b = Math.min(high, to);
    List<Lump> lumps = new ArrayList<>();
    for (int side = -1; side <= 1 && b > a && factor != 0; side += 2) {
      double at = (a + b) / 2 + side * GAUSS * (b - a);
      double intensity = first + (last - first) * (at - from) / (to - from);
      lumps.add(new Lump(at, direction.times(factor * intensity * (b - a) / 2)));
    }
    return lumps;
  }
}
