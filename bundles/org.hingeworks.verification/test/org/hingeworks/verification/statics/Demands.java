package org.hingeworks.verification.statics;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;

/** Holds the limits' ratios to the results that they judge, and plastic rotation to yield. */
final class Demands {
  /** The files have nine digits, and a drift is a difference of two such numbers. */
  private static final double DIGITS = 1e-5;

  private Demands() {}

  /** Takes the largest drift that the displacements give. */
  static void checkLimits(Outputs outputs, Stage stage, double drift, Misses misses) {
    List<Outputs.Row> forces = outputs.table(stage, "member-forces");
    double moment =
        Math.max(
            Outputs.largest(forces, row -> row.number("My")),
            Outputs.largest(outputs.table(stage, "span-peaks"), row -> row.number("My")));
    double shear = Outputs.largest(forces, row -> Piece.force(row).across(Vector3.X).length());
    double rotation = Outputs.largest(outputs.table(stage, "hinges"), Demands::plasticRotation);
    Map<String, Double> ratios =
        Map.of(
            "Drift", drift / Programme.MOST_DRIFT,
            "Moment", moment / Programme.MOST_MOMENT,
            "Shear", shear / Programme.MOST_SHEAR,
            "Rotation", rotation / Programme.MOST_ROTATION);
    Outputs.Row last = outputs.last(stage, "limits").get(0);
    for (Outputs.Row verdict : outputs.table(stage, "limit-states")) {
      String limit = verdict.text("limit");
      double worst = Outputs.largest(outputs.table(stage, "limits"), row -> row.number(limit));
      misses.near("limit ratio", limit, ratios.get(limit), last.number(limit), DIGITS);
      misses.near("limit verdict", limit, worst, verdict.number("ratio"), DIGITS);
    }
  }

  private static double plasticRotation(Outputs.Row hinge) {
    return Math.hypot(hinge.number("plastic_rotation_y"), hinge.number("plastic_rotation_z"));
  }

  /** A hinge of concrete may turn back to no plastic rotation, so its extremes count. */
  private static boolean hasTurned(List<Outputs.Row> envelope) {
    return Stream.of("y_min", "y_max", "z_min", "z_max")
        .anyMatch(
            column ->
                Outputs.largest(envelope, row -> row.number("plastic_rotation_" + column)) > 0);
  }

  /** A member that has not yielded has no plastic rotation, and one with a full hinge has some. */
  static void checkHinges(Frame frame, Outputs outputs, Stage stage, Misses misses) {
    for (Member member : frame.members.values()) {
      List<Outputs.Row> hinges =
          Outputs.where(outputs.table(stage, "hinges"), "member", member.name);
      List<Outputs.Row> envelope =
          Outputs.where(outputs.table(stage, "hinges-envelope"), "member", member.name);
      double yielded = Outputs.largest(hinges, row -> row.number("yielded_share"));
      double rotation = Outputs.largest(hinges, Demands::plasticRotation);
      boolean yieldsHere = Outputs.largest(envelope, row -> row.number("yielded_share_min")) == 0;
      String name = member.kind + " " + member.name;
      misses.require(
          yielded > 0 || rotation == 0,
          "plastic rotation",
          name + " has " + rotation + " without yield");
      misses.require(
          yielded < 0.75 || hasTurned(envelope) || !yieldsHere || member.type != Member.Type.BEAM,
          "plastic rotation",
          name + " has none at a full hinge");
    }
  }
}
