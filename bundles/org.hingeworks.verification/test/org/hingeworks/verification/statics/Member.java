package org.hingeworks.verification.statics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hingeworks.core.geometry.Vector3;

/** A member as it was drawn: its line between any offsets, its local axes and its span loads. */
final class Member {
  /** How a member's reported forces reach its nodes. */
  enum Type {
    BEAM,
    BAR,
    SPRING,
    INFILL,
    SOLID
  }

  final String name;
  final Type type;
  final String kind;
  final String start;
  final String end;
  final List<SpanLoad> loads = new ArrayList<>();

  /** The corners of a panel: its start, the other one at its foot, its end, and the last. */
  List<String> corners = List.of();

  Optional<Profile> profile = Optional.empty();
  boolean takesSpanLoads;

  /** The point of its line from which distances count. */
  Vector3 origin = Vector3.ZERO;

  double length;
  Triad axes = new Triad(Vector3.X, Vector3.Y, Vector3.Z);

  Member(String name, Type type, String kind, String start, String end) {
    this.name = name;
    this.type = type;
    this.kind = kind;
    this.start = start;
    this.end = end;
  }

  /** Lays its line between two points, with the section's depth towards a direction. */
  Member laid(Vector3 from, Vector3 to, Vector3 depth) {
    origin = from;
    length = to.minus(from).length();
    axes = Triad.of(to.minus(from), depth);
    return this;
  }

  Vector3 point(double distance) {
    return origin.plus(axes.x().times(distance));
  }

  /** Returns forces that are equivalent to its loads between two distances. */
  List<SpanLoad.Lump> lumps(Map<String, Double> factors, double low, double high) {
    List<SpanLoad.Lump> lumps = new ArrayList<>();
    for (SpanLoad load : loads) {
      lumps.addAll(load.between(factors.getOrDefault(load.load(), 0.0), low, high));
    }
    return lumps;
  }
}
