package org.hingeworks.verification.statics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.hingeworks.core.geometry.Vector3;

/**
 * Holds the member forces of one mode to first-order statics. A spectrum reports them without their
 * signs, so a sum balances if it does so with some choice of signs.
 */
final class Magnitudes {
  /** With more terms than this, some choice of signs would nearly always balance. */
  private static final int MOST_TERMS = 10;

  private final Shape shape;
  private final List<Piece> pieces;
  private final double tolerance;
  private final Misses misses;

  /** For each node, what acts on it, each with a sign of its own and its moment about the node. */
  private final Map<String, List<Wrench>> terms = new HashMap<>();

  Magnitudes(Shape shape, List<Piece> pieces, double tolerance, Misses misses) {
    this.shape = shape;
    this.pieces = pieces;
    this.tolerance = tolerance;
    this.misses = misses;
  }

  void check(Map<String, Wrench> inertia, List<Outputs.Row> reactions) {
    Frame frame = shape.frame;
    inertia.forEach((node, own) -> add(node, new Wrench(own.force(), Vector3.ZERO)));
    for (Outputs.Row row : reactions) {
      add(row.text("node"), new Wrench(row.translation(), row.rotation()));
    }
    Set<String> untold = new HashSet<>(frame.links.keySet());
    untold.addAll(frame.links.values());
    for (Piece piece : pieces) {
      untold.addAll(piece.member().corners);
      if (piece.member().corners.isEmpty()) {
        add(piece);
      }
      if (Leeway.ofTorque(piece).moment() > tolerance) {
        untold.addAll(piece.nodes());
      }
    }
    terms.keySet().stream().filter(node -> !untold.contains(node)).forEach(this::checkNode);
  }

  private void add(String node, Wrench term) {
    terms.computeIfAbsent(node, any -> new ArrayList<>()).add(term);
  }

  private void add(Piece piece) {
    for (int end = 0; end < 2; end++) {
      for (int axis = 0; axis < 3; axis++) {
        Vector3 direction = piece.member().axes.global(Vector3.axis(axis));
        Vector3 force = direction.times(Piece.force(piece.station(end)).get(axis));
        Vector3 couple = direction.times(Piece.moment(piece.station(end)).get(axis));
        add(piece.nodes().get(end), Wrench.at(shape.arm(piece, end), force, Vector3.ZERO));
        add(piece.nodes().get(end), new Wrench(Vector3.ZERO, couple));
      }
    }
    for (List<String> plane : List.of(List.of("My", "Vz"), List.of("Mz", "Vy"))) {
      balance(
          piece.name() + " " + plane.get(0),
          DoubleStream.of(
              piece.station(0).number(plane.get(0)),
              piece.station(1).number(plane.get(0)),
              piece.station(0).number(plane.get(1)) * piece.length()));
    }
  }

  private void checkNode(String node) {
    boolean inFloor = shape.frame.rigidFloors.stream().anyMatch(floor -> floor.contains(node));
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      String place = node + " " + "xyz".charAt(axis);
      if (!inFloor || axis == 2) {
        balance(place + " force", terms.get(node).stream().mapToDouble(t -> t.force().get(along)));
      }
      if (!inFloor || axis < 2) {
        balance(
            place + " moment", terms.get(node).stream().mapToDouble(t -> t.moment().get(along)));
      }
    }
  }

  private void balance(String place, DoubleStream values) {
    double[] sizes = values.filter(value -> Math.abs(value) > tolerance / 100).toArray();
    if (sizes.length <= MOST_TERMS) {
      double least = Double.POSITIVE_INFINITY;
      for (int signs = 0; signs < 1 << sizes.length; signs++) {
        double sum = 0;
        for (int i = 0; i < sizes.length; i++) {
          sum += (signs >> i & 1) == 0 ? sizes[i] : -sizes[i];
        }
        least = Math.min(least, Math.abs(sum));
      }
      misses.near("spectrum balance", place, 0, least, tolerance);
    }
  }
}
