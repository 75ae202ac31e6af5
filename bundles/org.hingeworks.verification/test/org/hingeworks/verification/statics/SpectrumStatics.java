package org.hingeworks.verification.statics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hingeworks.core.geometry.Vector3;

/**
 * Holds a response spectrum to the inertia forces of the reported modes on the drawn masses, which
 * the test combines by its own CQC.
 */
final class SpectrumStatics {
  private static final double DAMPING = 0.05;

  /** The share of the inertia forces by which a converged mode may be out of balance. */
  private static final double CONVERGED = 1e-4;

  /** One mode at its peak. */
  private record Peak(double period, Map<String, Vector3> moved, Map<String, Wrench> inertia) {}

  private final Frame frame;
  private final Outputs outputs;
  private final Stage stage;
  private final Misses misses;
  private final List<Piece> pieces;
  private final Shape shape;
  private final List<Peak> peaks = new ArrayList<>();

  /** With crossed rods a result is the larger of two senses, and the modes show only one. */
  private final boolean twoSenses;

  private final boolean firstOrder;
  private double forceTolerance;
  private double massShare;

  SpectrumStatics(Frame frame, Outputs outputs, Stage stage, Misses misses) {
    this.frame = frame;
    this.outputs = outputs;
    this.stage = stage;
    this.misses = misses;
    pieces = Piece.all(frame, outputs, stage);
    shape = new Shape(frame, pieces, List.of());
    twoSenses = frame.has("tension");
    firstOrder = frame.theory == Theory.LINEAR || stage.after().isEmpty();
    outputs.table("Modes/modes").forEach(this::addMode);
  }

  private void addMode(Outputs.Row mode) {
    String axis = stage.name().substring(stage.name().length() - 1);
    Map<String, Double> masses = Masses.of(frame, pieces);
    Map<String, Outputs.Row> rows =
        Outputs.by(
            "node", Outputs.where(outputs.table("Modes/mode-shapes"), "mode", mode.text("mode")));
    double excited = 0;
    double modalMass = 0;
    for (Map.Entry<String, Double> mass : masses.entrySet()) {
      Outputs.Row row = rows.get(mass.getKey());
      excited += mass.getValue() * row.number(axis);
      modalMass += mass.getValue() * row.translation().dot(row.translation());
    }
    double share = excited * excited / modalMass / Masses.total(masses);
    misses.near(
        "mass share",
        "mode " + mode.text("mode"),
        share,
        mode.number("mass_share_" + axis),
        CONVERGED);
    massShare += share;
    double period = mode.number("period");
    double acceleration = excited / modalMass * Programme.acceleration(period);
    double displacement = acceleration * Math.pow(period / (2 * Math.PI), 2);
    Peak peak = new Peak(period, new HashMap<>(), new HashMap<>());
    rows.forEach((node, row) -> peak.moved().put(node, row.translation().times(displacement)));
    masses.forEach(
        (node, mass) -> {
          Vector3 force = rows.get(node).translation().times(mass * acceleration);
          peak.inertia().put(node, Wrench.at(shape.places.get(node), force, Vector3.ZERO));
        });
    peaks.add(peak);
    forceTolerance = CONVERGED * Masses.total(masses) * Programme.acceleration(0);
  }

  /** Returns whether the modes may hold less of the mass than the 90 % that codes ask for. */
  boolean lacksMass() {
    return twoSenses || massShare < 0.9;
  }

  /** Der Kiureghian's correlation of two modes with the same damping. */
  private static double correlation(Peak a, Peak b) {
    double r = a.period() / b.period();
    double z = DAMPING * DAMPING;
    return 8
        * z
        * (1 + r)
        * Math.pow(r, 1.5)
        / (Math.pow(1 - r * r, 2) + 4 * z * r * Math.pow(1 + r, 2));
  }

  private void compare(
      String check,
      String place,
      Function<Peak, Vector3> result,
      Vector3 reported,
      double tolerance) {
    for (int axis = 0; axis < 3; axis++) {
      double square = 0;
      for (Peak a : peaks) {
        for (Peak b : peaks) {
          square += correlation(a, b) * result.apply(a).get(axis) * result.apply(b).get(axis);
        }
      }
      double combined = Math.sqrt(Math.max(0, square));
      double expected = twoSenses ? Math.max(combined, reported.get(axis)) : combined;
      misses.near(check, place + " " + "xyz".charAt(axis), expected, reported.get(axis), tolerance);
    }
  }

  void check(boolean hasDrawnStoreys) {
    List<Outputs.Row> ordinates = outputs.table(stage, "spectrum");
    for (int i = 0; i < peaks.size(); i++) {
      double period = peaks.get(i).period();
      misses.near(
          "spectrum period",
          "mode " + (i + 1),
          period,
          ordinates.get(i).number("period"),
          CONVERGED * period);
    }
    Frame.Cut underground = new Frame.Cut("", Vector3.Z.times(-1), Vector3.Z);
    compare(
        "spectrum base",
        "the force",
        peak -> beyond(underground, peak).force(),
        outputs.table(stage, "base").get(0).vector("base_shear_x", "base_shear_y", "base_vertical"),
        forceTolerance);
    checkCut(frame.cuts.get(0));
    for (int s = 0; s < frame.storeys.size() && hasDrawnStoreys; s++) {
      checkStorey(frame.storeys.get(s), outputs.table(stage, "storeys").get(s));
    }
    checkDriftLimit();
    if (peaks.size() == 1 && !twoSenses && firstOrder) {
      new Magnitudes(shape, pieces, forceTolerance, misses)
          .check(peaks.get(0).inertia(), outputs.table(stage, "reactions"));
    }
  }

  /** A limit holds for the size of each column's drift at the start plus its peak. */
  private void checkDriftLimit() {
    List<Outputs.Row> rows = outputs.table(stage, "column-drifts");
    double worst = 0;
    for (int i = 0; i < rows.size(); i++) {
      for (String drift : List.of("drift_x", "drift_y")) {
        int row = i;
        double atStart =
            stage
                .after()
                .map(before -> outputs.table(before, "column-drifts").get(row).number(drift))
                .orElse(0.0);
        worst = Math.max(worst, Math.abs(atStart) + rows.get(i).number(drift));
      }
    }
    double ratio =
        Outputs.by("limit", outputs.table(stage, "limit-states")).get("Drift").number("ratio");
    // The solver linearises at a ten-thousandth of the last step back from the start.
    double lastStep =
        stage
            .after()
            .map(
                before ->
                    2
                        * Outputs.largest(
                            outputs.table(before, "limits"), row -> row.number("Drift")))
            .orElse(0.0);
    misses.near(
        "spectrum limit", "Drift", worst / Programme.MOST_DRIFT, ratio, 1e-4 * lastStep + 1e-6);
  }

  private Wrench beyond(Frame.Cut cut, Peak peak) {
    return Resultants.beyond(cut, shape, peak.inertia());
  }

  /** The reactions of a mode are not reported, so a cut below any support is passed over. */
  private void checkCut(Frame.Cut cut) {
    if (frame.supports.stream().allMatch(node -> frame.nodes.get(node).z() < cut.point().z())) {
      Outputs.Row row = Outputs.by("cut", outputs.table(stage, "cuts")).get(cut.name());
      compare(
          "spectrum cut",
          "the force",
          peak -> beyond(cut, peak).force(),
          row.translation(),
          forceTolerance);
      if (firstOrder) {
        compare(
            "spectrum cut",
            "the moment",
            peak -> beyond(cut, peak).momentAbout(cut.point()),
            row.rotation(),
            forceTolerance * frame.size());
      }
    }
  }

  private void checkStorey(Frame.Storey storey, Outputs.Row row) {
    compare(
        "spectrum storey shear",
        "storey " + row.text("storey"),
        peak -> beyond(Resultants.footOf(storey), peak).force().across(Vector3.Z),
        new Vector3(row.number("shear_x"), row.number("shear_y"), 0),
        forceTolerance);
    double tolerance =
        CONVERGED * Programme.acceleration(0) * Math.pow(peaks.get(0).period() / (2 * Math.PI), 2);
    List<Outputs.Row> columns =
        Outputs.where(outputs.table(stage, "column-drifts"), "storey", row.text("storey"));
    for (Frame.Column column : storey.columns()) {
      compare(
          "spectrum drift",
          column.top(),
          peak -> Drifts.of(frame, column, peak.moved()::get),
          Drifts.reported(columns, column).orElse(Vector3.ZERO),
          tolerance);
    }
    for (String drift : List.of("drift_x", "drift_y")) {
      double worst = Outputs.largest(columns, own -> own.number(drift));
      misses.near(
          "spectrum drift", "the worst " + drift, worst, row.number("worst_" + drift), tolerance);
    }
  }
}
