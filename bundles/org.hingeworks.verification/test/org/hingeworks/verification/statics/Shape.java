package org.hingeworks.verification.statics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.geometry.Vector3;

/** Where the nodes and elements of a frame stand in one state, as its theory sees them. */
final class Shape {
  final Frame frame;

  /** The undeformed places of all nodes, also of those within members. */
  final Map<String, Vector3> places = new LinkedHashMap<>();

  private final Map<String, Outputs.Row> displacements;

  /** Takes no rows for the undeformed frame. */
  Shape(Frame frame, List<Piece> pieces, List<Outputs.Row> rows) {
    this.frame = frame;
    places.putAll(frame.nodes);
    pieces.forEach(p -> places.putIfAbsent(p.nodes().get(1), p.member().point(p.face(1))));
    displacements = Outputs.by("node", frame.theory == Theory.LINEAR ? List.of() : rows);
  }

  Vector3 moved(String node) {
    return displacements.isEmpty() ? Vector3.ZERO : displacements.get(node).translation();
  }

  Vector3 rotation(String node) {
    return displacements.isEmpty() ? Vector3.ZERO : displacements.get(node).rotation();
  }

  Vector3 position(String node) {
    return places.get(node).plus(moved(node));
  }

  private Vector3 turned(String node, Vector3 vector) {
    Vector3 rotation = rotation(node);
    return rotation.length() == 0 ? vector : vector.turned(rotation.unit(), rotation.length());
  }

  /** Returns the undeformed rigid arm from a node of an element to its flexible part. */
  Vector3 arm(Piece piece, int end) {
    return piece.member().point(piece.face(end)).minus(places.get(piece.nodes().get(end)));
  }

  /** Returns the place of the start (0) or the end (1) of an element's flexible part. */
  Vector3 face(Piece piece, int end) {
    String node = piece.nodes().get(end);
    return position(node).plus(turned(node, arm(piece, end)));
  }

  Vector3 chord(Piece piece) {
    return face(piece, 1).minus(face(piece, 0));
  }

  /** Returns how far an element's end has moved from its start. */
  Vector3 sway(Piece piece) {
    return chord(piece).minus(piece.member().axes.x().times(piece.length()));
  }

  /** Returns the place on an element's chord of a distance along its member. */
  Vector3 point(Piece piece, double distance) {
    return face(piece, 0).plus(chord(piece).times((distance - piece.face(0)) / piece.length()));
  }

  /** Returns the axes of an element's forces. They turn with its chord and its mean twist. */
  Triad axes(Piece piece) {
    Triad drawn = piece.member().axes;
    if (frame.theory != Theory.COROTATIONAL || piece.length() == 0) {
      return drawn;
    }
    Vector3 across =
        turned(piece.nodes().get(0), drawn.y()).plus(turned(piece.nodes().get(1), drawn.y()));
    return Triad.of(chord(piece), chord(piece).cross(across));
  }
}
