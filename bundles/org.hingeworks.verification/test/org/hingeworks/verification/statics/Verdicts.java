package org.hingeworks.verification.statics;

import com.google.gson.JsonElement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hingeworks.verification.Run;

/** Holds a run's statuses and warnings to what is true of its frame. */
final class Verdicts {
  /** The warnings that can be true of a frame that has been pushed or shaken past yield. */
  private static final List<String> PAST_YIELD =
      List.of(
          "plastic strength",
          "hardens past",
          "shear strength",
          "between its hinges pass",
          "Euler load",
          "passed its peak",
          "the frame jumps");

  private Verdicts() {}

  /** A drawn frame may have an infill that thrusts on columns, and loads that are not applied. */
  static void checkModel(Frame frame, Run run, Misses misses) {
    List<String> idle = new ArrayList<>(List.of(Loading.WEIGHT, Loading.WIND, Loading.PUSH));
    frame.stages.forEach(stage -> idle.removeAll(stage.loads()));
    run.err()
        .lines()
        .filter(line -> line.matches(".*\\.frame:\\d+:\\d+: warning.*") && !line.contains("Infill"))
        .filter(line -> idle.stream().noneMatch(load -> line.contains(load + " does not act")))
        .forEach(line -> misses.require(false, "needless warning", line));
  }

  /** Takes whether the modes of a spectrum hold too little of the mass. */
  static void check(Frame frame, Outputs outputs, Stage stage, boolean lacksMass, Misses misses) {
    String status = outputs.status(stage);
    misses.require(
        status.matches("completed|skipped") || !stage.isLight(),
        "verdict",
        status + " " + outputs.summary(stage).get("message"));
    for (JsonElement warning : outputs.summary(stage).getAsJsonArray("warnings")) {
      String text = warning.getAsString();
      boolean isTrue =
          text.contains("The modes hold only") && lacksMass
              || text.contains("drifts by over 10 %") && driftsFar(outputs, stage)
              || mayBeTrue(frame, stage, text);
      misses.require(isTrue, "needless warning", text);
    }
  }

  private static boolean driftsFar(Outputs outputs, Stage stage) {
    return Stream.of("worst_drift_x", "worst_drift_y")
        .anyMatch(
            column ->
                Outputs.largest(outputs.table(stage, "storeys"), row -> row.number(column)) > 0.1);
  }

  private static boolean mayBeTrue(Frame frame, Stage stage, String warning) {
    if (warning.contains("a rigid floor stops that")) {
      boolean cracks = frame.hasBeamsOf(Profile.Family.CONCRETE, Profile.Family.COMPOSITE);
      return !frame.rigidFloors.isEmpty() && (cracks || !stage.isLight());
    }

    if (warning.contains("sensitive to the step")) {
      // The undamped histories state a coarse step, to be quick.
      return !stage.name().startsWith(Stage.DAMPED);
    }
    if (warning.contains("softened or isolated mode")) {
      return !stage.isLight() || frame.has("isolator|slider");
    }
    return suitsAnyFrame(stage, warning);
  }

  private static boolean suitsAnyFrame(Stage stage, String warning) {
    // Most columns are one element, and a buckling load is near that element's own.
    return stage.kind().equals("buckling") && warning.contains("too long for this load")
        || !stage.isLight() && PAST_YIELD.stream().anyMatch(warning::contains);
  }

  /** Twice the load buckles the frame at half the factor, and a light one leaves it stable. */
  static void checkBuckling(Outputs outputs, Stage stage, Misses misses) {
    List<Outputs.Row> once = outputs.table("Buckle/buckling");
    List<Outputs.Row> twice = outputs.table(stage, "buckling");
    misses.near("buckling", "the count of modes", once.size(), twice.size(), 0);
    for (int i = 0; i < Math.min(once.size(), twice.size()); i++) {
      double factor = once.get(i).number("load_factor");
      misses.require(factor > 1 || !stage.isLight(), "buckling", "a factor of " + factor);
      misses.near(
          "buckling",
          "factor " + (i + 1),
          factor / 2,
          twice.get(i).number("load_factor"),
          1e-3 * factor);
    }
  }
}
