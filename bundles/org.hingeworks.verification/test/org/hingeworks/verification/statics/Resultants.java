package org.hingeworks.verification.statics;

import java.util.List;
import java.util.Map;
import org.hingeworks.core.geometry.Vector3;

/** Holds the reactions, the cuts and the storey shears to the loads that act beyond them. */
final class Resultants {
  /** Nodes this near a plane are on it, and so not beyond it. */
  private static final double ON_PLANE = 1e-5;

  private final State state;
  private final Leeway leeway;

  /** The unbalances of all nodes add up as random errors do. */
  private Resultants(State state) {
    this.state = state;
    double force = state.forceTolerance * Math.sqrt(state.shape.places.size());
    double open = state.pieces.stream().mapToDouble(p -> Leeway.of(state, p).moment()).sum();
    leeway = new Leeway(force, force * state.frame.size() / 2 + open);
  }

  static void check(State state, Outputs outputs, Stage stage, Misses misses) {
    Resultants resultants = new Resultants(state);
    resultants.checkReactions(outputs.last(stage, "curve").get(0), misses);
    Map<String, Outputs.Row> cuts = Outputs.by("cut", outputs.last(stage, "cuts"));
    state.frame.cuts.forEach(cut -> resultants.checkCut(cut, cuts.get(cut.name()), misses));
    List<Outputs.Row> storeys = outputs.last(stage, "storeys");
    for (int s = 0; s < Math.min(storeys.size(), state.frame.storeys.size()); s++) {
      Vector3 above = resultants.loads(footOf(state.frame.storeys.get(s))).force();
      misses.near(
          "storey shear",
          "storey " + (s + 1),
          above.across(Vector3.Z),
          new Vector3(storeys.get(s).number("shear_x"), storeys.get(s).number("shear_y"), 0),
          resultants.leeway.force());
    }
  }

  static Frame.Cut footOf(Frame.Storey storey) {
    return new Frame.Cut("", Vector3.Z.times(storey.foot()), Vector3.Z);
  }

  private static boolean isBeyond(Frame.Cut cut, Shape shape, String node) {
    return shape.places.get(node).minus(cut.point()).dot(cut.normal()) > ON_PLANE;
  }

  /** Returns the sum of what acts on the nodes beyond a cut. */
  static Wrench beyond(Frame.Cut cut, Shape shape, Map<String, Wrench> onNodes) {
    return onNodes.entrySet().stream()
        .filter(own -> isBeyond(cut, shape, own.getKey()))
        .map(Map.Entry::getValue)
        .reduce(Wrench.ZERO, Wrench::plus);
  }

  private Wrench loads(Frame.Cut cut) {
    Wrench sum = beyond(cut, state.shape, state.applied);
    for (Piece piece : state.pieces) {
      long count = piece.nodes().stream().filter(node -> isBeyond(cut, state.shape, node)).count();
      if (count != 1) {
        // An element that an offset takes across the plane stays on the side of its nodes.
        sum = count == 0 ? sum : sum.plus(state.resultant(piece, piece.lumps(state.factors)));
        continue;
      }
      double gap = cut.point().minus(piece.member().origin).dot(cut.normal());
      double rise = piece.member().axes.x().dot(cut.normal());
      double far = Double.POSITIVE_INFINITY;
      double crossing = gap / rise;
      sum =
          sum.plus(
              state.resultant(
                  piece,
                  piece.lumps(
                      state.factors, rise < 0 ? -far : crossing, rise < 0 ? crossing : far)));
    }
    return sum;
  }

  private void checkReactions(Outputs.Row curve, Misses misses) {
    Frame.Cut underground = new Frame.Cut("", Vector3.Z.times(-1), Vector3.Z);
    Wrench loads = loads(underground);
    Wrench reactions = beyond(underground, state.shape, state.reactions);
    misses.near(
        "reaction force", "their sum", loads.force().times(-1), reactions.force(), leeway.force());
    misses.near(
        "reaction moment",
        "their sum",
        loads.moment().times(-1),
        reactions.moment(),
        leeway.moment());
    misses.near(
        "base force",
        "the curve's",
        new Vector3(loads.force().x(), loads.force().y(), -loads.force().z()),
        curve.vector("base_shear_x", "base_shear_y", "base_vertical"),
        leeway.force());
  }

  private void checkCut(Frame.Cut cut, Outputs.Row row, Misses misses) {
    Wrench sum = loads(cut).plus(beyond(cut, state.shape, state.reactions));
    misses.near("cut force", cut.name(), sum.force(), row.translation(), leeway.force());
    misses.near(
        "cut moment", cut.name(), sum.momentAbout(cut.point()), row.rotation(), leeway.moment());
  }
}
