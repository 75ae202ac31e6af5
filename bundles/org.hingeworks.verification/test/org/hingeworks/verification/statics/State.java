package org.hingeworks.verification.statics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.hingeworks.core.geometry.Vector3;

/** The last step of an analysis: the shape that it reports, and all that acts on the frame then. */
final class State {
  /**
   * The solver measures an unbalance against its freedom's own stiffness, so the stiffest freedom
   * may keep this many tolerances: the root of a ratio of stiffnesses of 10,000.
   */
  private static final double STIFFEST = 100;

  final Frame frame;
  final List<Piece> pieces;
  final Shape shape;
  final Map<String, Double> factors;

  /** The loads and inertia forces on each node. */
  final Map<String, Wrench> applied = new HashMap<>();

  final Map<String, Wrench> reactions = new HashMap<>();

  /** The largest rotation of a node or a chord, with the shear of any panel zone. */
  final double turn;

  /** The largest force in a member, now or in the state that the analysis started from. */
  final double largestForce;

  /** The force and the moment that the solver's tolerance may leave out of balance. */
  final double forceTolerance;

  final double momentTolerance;

  State(Frame frame, Outputs outputs, Stage stage) {
    this.frame = frame;
    pieces = Piece.all(frame, outputs, stage);
    shape = new Shape(frame, pieces, outputs.table(stage, "displacements"));
    factors = factors(outputs, stage);
    for (Frame.NodeLoad load : frame.nodeLoads) {
      double factor = factors.getOrDefault(load.load(), 0.0);
      add(applied, load.node(), load.force().times(factor), load.moment().times(factor));
    }
    Map<String, Double> masses = Masses.of(frame, pieces);
    Vector3 pattern =
        Vector3.X.times(factors.getOrDefault(Stage.BY_MASS, 0.0) / Masses.total(masses));
    masses.forEach((node, mass) -> add(applied, node, pattern.times(mass), Vector3.ZERO));
    for (Outputs.Row row : outputs.table(stage, "absolute-accelerations")) {
      double mass = masses.getOrDefault(row.text("node"), 0.0);
      add(applied, row.text("node"), row.translation().times(-mass), Vector3.ZERO);
    }
    for (Outputs.Row row : outputs.table(stage, "reactions")) {
      add(reactions, row.text("node"), row.translation(), row.rotation());
    }
    turn = frame.theory == Theory.LINEAR ? 0 : largestTurn() + panelShear(outputs, stage);
    largestForce = largestForce(outputs, stage);
    forceTolerance = STIFFEST * stage.tolerance() * largestForce;
    momentTolerance = forceTolerance;
  }

  /** Returns the factor of each load, which analyses in a chain add up. */
  private static Map<String, Double> factors(Outputs outputs, Stage stage) {
    Map<String, Double> factors =
        stage.after().map(before -> factors(outputs, before)).orElseGet(HashMap::new);
    for (String load : stage.loads()) {
      boolean found = stage.kind().matches("pushover|path");
      double factor = found ? outputs.last(stage, "curve").get(0).number("load_factor") : 1;
      factors.merge(load, factor, Double::sum);
    }
    return factors;
  }

  private static double largestForce(Outputs outputs, Stage stage) {
    return Math.max(
        Outputs.largest(outputs.table(stage, "member-forces"), row -> Piece.force(row).length()),
        stage.after().map(before -> largestForce(outputs, before)).orElse(0.0));
  }

  private void add(Map<String, Wrench> sums, String node, Vector3 force, Vector3 couple) {
    sums.merge(node, Wrench.at(shape.position(node), force, couple), Wrench::plus);
  }

  private double largestTurn() {
    return DoubleStream.concat(
            shape.places.keySet().stream().mapToDouble(node -> shape.rotation(node).length()),
            pieces.stream()
                .filter(piece -> piece.length() > 0)
                .mapToDouble(piece -> shape.sway(piece).length() / piece.length()))
        .max()
        .orElse(0);
  }

  private static double panelShear(Outputs outputs, Stage stage) {
    return Outputs.largest(outputs.table(stage, "panel-zones"), row -> row.number("strain"));
  }

  /** Returns the resultant of some loads on an element, at their places on its chord. */
  Wrench resultant(Piece piece, List<SpanLoad.Lump> lumps) {
    return lumps.stream()
        .map(lump -> Wrench.at(shape.point(piece, lump.distance()), lump.force(), Vector3.ZERO))
        .reduce(Wrench.ZERO, Wrench::plus);
  }
}
