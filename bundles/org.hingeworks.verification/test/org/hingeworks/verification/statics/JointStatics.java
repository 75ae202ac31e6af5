package org.hingeworks.verification.statics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hingeworks.core.geometry.Vector3;

/** Holds every joint to its balance under the reported member forces. */
final class JointStatics {
  private final State state;
  private final Shape shape;
  private final Map<String, Wrench> sums = new HashMap<>();
  private final Map<String, Leeway> leeways = new HashMap<>();

  private JointStatics(State state) {
    this.state = state;
    shape = state.shape;
  }

  static void check(State state, Misses misses) {
    JointStatics joints = new JointStatics(state);
    state.applied.forEach(joints::add);
    state.reactions.forEach(joints::add);
    state.pieces.forEach(joints::add);
    state.frame.rigidFloors.forEach(floor -> joints.checkFloor(floor, misses));
    joints.sums.keySet().forEach(node -> joints.checkNode(node, misses));
  }

  /** What acts on a node of a rigid link counts with the node that carries it. */
  private void add(String node, Wrench wrench) {
    sums.merge(state.frame.links.getOrDefault(node, node), wrench, Wrench::plus);
  }

  private void add(Piece piece) {
    Member member = piece.member();
    Leeway leeway = Leeway.of(state, piece).plus(Leeway.ofTorque(piece));
    if (member.type == Member.Type.SOLID) {
      // A solid reports stresses, which do not tell its forces on its nodes. It has no moments.
      leeway = new Leeway(Double.POSITIVE_INFINITY, 0);
    } else if (member.type == Member.Type.INFILL) {
      addInfill(piece);
    } else {
      addEnd(piece, 0);
      addEnd(piece, 1);
    }
    for (String node : member.corners.isEmpty() ? piece.nodes() : member.corners) {
      leeways.merge(node, leeway, Leeway::plus);
    }
  }

  /** A uniform shear acts along the four edges, and half of each edge's goes to a corner. */
  private void addInfill(Piece piece) {
    List<String> corners = piece.member().corners;
    Vector3 diagonal = shape.places.get(corners.get(2)).minus(shape.places.get(corners.get(0)));
    double half = piece.station(0).number("Vz") / 2;
    for (int i = 0; i < 4; i++) {
      double up = (i == 0 || i == 3 ? half : -half) * diagonal.z() / diagonal.x();
      Vector3 force = new Vector3(i < 2 ? half : -half, 0, up);
      add(corners.get(i), Wrench.at(shape.position(corners.get(i)), force, Vector3.ZERO));
    }
  }

  private void addEnd(Piece piece, int end) {
    String node = piece.nodes().get(end);
    Triad axes = shape.axes(piece);
    double sign = 1 - 2 * end;
    Vector3 force = axes.global(Piece.force(piece.station(end))).plus(tilted(piece)).times(sign);
    Vector3 couple = axes.global(Piece.moment(piece.station(end))).times(sign);
    add(node, Wrench.at(shape.face(piece, end), force, couple));
    if (piece.member().type == Member.Type.BAR) {
      for (SpanLoad.Lump lump : piece.lumps(state.factors)) {
        Vector3 share = lump.force().times(piece.share(end, lump.distance()));
        add(node, Wrench.at(shape.position(node), share, Vector3.ZERO));
      }
    } else if (piece.member().type == Member.Type.BEAM) {
      double low = end == 0 ? piece.reach(0) - Piece.ROUNDING : piece.face(1) - Piece.ROUNDING;
      double high = end == 0 ? piece.face(0) : piece.reach(1) + Piece.ROUNDING;
      boolean hasZone = piece.face(end) != piece.reach(end);
      if (end == 1 || hasZone) {
        add(
            node,
            state.resultant(
                piece,
                piece.member().lumps(state.factors, low, high + (1 - end) * Piece.ROUNDING)));
      }
    }
  }

  /** Under small rotations the axes stay, and the axial force tilts with the chord. */
  private Vector3 tilted(Piece piece) {
    Theory theory = state.frame.theory;
    if (theory != Theory.PDELTA && theory != Theory.CHORD || piece.length() == 0) {
      return Vector3.ZERO;
    }
    double axial = (piece.station(0).number("N") + piece.station(1).number("N")) / 2;
    return shape.sway(piece).across(piece.member().axes.x()).times(axial / piece.length());
  }

  /** A rigid floor balances as one body in plan. */
  private void checkFloor(List<String> floor, Misses misses) {
    Wrench sum = floor.stream().map(sums::get).reduce(Wrench.ZERO, Wrench::plus);
    Leeway leeway = floor.stream().map(this::leeway).reduce(Leeway.NONE, Leeway::plus);
    String place = "the floor of " + floor.get(0);
    misses.near("joint force", place + " x", 0, sum.force().x(), leeway.force());
    misses.near("joint force", place + " y", 0, sum.force().y(), leeway.force());
    double twist = sum.momentAbout(shape.position(floor.get(0))).z();
    double allowed = leeway.moment() + leeway.force() * state.frame.size();
    misses.near("joint moment", place + " z", 0, twist, allowed);
  }

  private Leeway leeway(String node) {
    return leeways
        .getOrDefault(node, Leeway.NONE)
        .plus(new Leeway(state.forceTolerance, state.momentTolerance));
  }

  private void checkNode(String node, Misses misses) {
    Vector3 force = sums.get(node).force();
    Vector3 moment = sums.get(node).momentAbout(shape.position(node));
    if (state.frame.rigidFloors.stream().anyMatch(floor -> floor.contains(node))) {
      force = Vector3.Z.times(force.z());
      moment = moment.across(Vector3.Z);
    }
    misses.near("joint force", node, Vector3.ZERO, force, leeway(node).force());
    misses.near("joint moment", node, Vector3.ZERO, moment, leeway(node).moment());
  }
}
