package org.hingeworks.verification.statics;

import java.util.function.Function;
import org.hingeworks.core.geometry.Vector3;

/**
 * What the files leave open about an element's forces on its nodes, or its theory leaves out. In
 * linear geometry that is nothing, but for the torque of a composite beam.
 */
record Leeway(double force, double moment) {
  static final Leeway NONE = new Leeway(0, 0);

  /** The shear centre of a composite beam lies within this distance of its centroid. */
  private static final double SHEAR_CENTRE = 0.3;

  Leeway plus(Leeway other) {
    return new Leeway(force + other.force, moment + other.moment);
  }

  static Leeway of(State state, Piece piece) {
    return switch (piece.member().type) {
      case BEAM, BAR ->
          ofTheory(state, piece).plus(ofLoads(state, piece)).plus(ofArms(state, piece));
      case SPRING -> {
        // A bearing tilts with its nodes, and a spring's sway has no moment.
        double force = size(piece, Piece::force);
        yield new Leeway(force * state.turn, force * state.shape.sway(piece).length());
      }
      case INFILL, SOLID -> {
        // Walls follow small displacements, so their forces have no moment about their sway.
        double sway =
            piece.member().corners.stream()
                .mapToDouble(
                    node ->
                        state
                            .shape
                            .moved(node)
                            .minus(state.shape.moved(piece.nodes().get(0)))
                            .length())
                .sum();
        yield new Leeway(0, state.largestForce * sway);
      }
    };
  }

  private static double size(Piece piece, Function<Outputs.Row, Vector3> vector) {
    return Outputs.largest(piece.stations(), row -> vector.apply(row).length());
  }

  private static Leeway ofTheory(State state, Piece piece) {
    Vector3 sway = state.shape.sway(piece);
    double shear = size(piece, row -> Piece.force(row).across(Vector3.X));
    double force = size(piece, Piece::force);
    double moment = size(piece, Piece::moment);
    return switch (state.frame.theory) {
      case LINEAR -> NONE;
      // In space, the end moments turn with the ends and are reported in the chord's axes.
      case COROTATIONAL ->
          state.frame.spatial
              ? new Leeway((shear + 2 * moment / piece.length()) * state.turn, moment * state.turn)
              : NONE;
      // The shear has no moment about the sway, and the axial force is known at the ends alone.
      case PDELTA, CHORD -> {
        double axial = Math.abs(piece.station(0).number("N") - piece.station(1).number("N"));
        yield new Leeway(
            axial * sway.length() / piece.length(),
            (shear + axial) * sway.length() + force * sway.dot(sway) / piece.length());
      }
      // The sway counts from an earlier state, with that state's axial force.
      case FROZEN -> {
        double couple = 2 * state.largestForce * state.turn;
        yield new Leeway(couple, couple * piece.member().length);
      }
    };
  }

  /** Loads stand on the deflected line, which the files do not give, and not on the chord. */
  static Leeway ofLoads(State state, Piece piece) {
    double zones = piece.reach(1) - piece.reach(0) - piece.length();
    double moment = 0;
    for (SpanLoad.Lump lump : piece.lumps(state.factors)) {
      double along = Math.abs(lump.force().dot(piece.member().axes.x()));
      double lever = 2 * zones + state.turn * piece.length();
      moment += state.turn * (along * piece.length() + lump.force().length() * lever);
    }
    return new Leeway(moment / piece.length(), moment);
  }

  /** The faces of a panel zone shear against its node, which turns the chords between them. */
  private static Leeway ofArms(State state, Piece piece) {
    double arms = state.shape.arm(piece, 0).length() + state.shape.arm(piece, 1).length();
    double moment = state.frame.hasPanelZones ? size(piece, Piece::force) * arms * state.turn : 0;
    return new Leeway(moment / piece.length(), moment);
  }

  /** The torque is reported about the shear centre, whose place the test does not work out. */
  static Leeway ofTorque(Piece piece) {
    boolean composite =
        piece.member().profile.filter(own -> own.family() == Profile.Family.COMPOSITE).isPresent();
    double shear = Outputs.largest(piece.stations(), row -> row.number("Vy"));
    return new Leeway(0, composite ? 2 * SHEAR_CENTRE * shear : 0);
  }
}
