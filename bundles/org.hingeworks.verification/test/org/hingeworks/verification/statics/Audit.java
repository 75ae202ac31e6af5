package org.hingeworks.verification.statics;

import java.util.List;
import org.hingeworks.verification.Run;

/** Puts the outputs of one frame through all the checks. */
final class Audit {
  private final Frame frame;
  private final Outputs outputs;
  private final Misses misses = new Misses();
  private final boolean hasDrawnStoreys;

  private Audit(Frame frame, Outputs outputs) {
    this.frame = frame;
    this.outputs = outputs;
    hasDrawnStoreys = Drifts.checkFloors(frame, outputs, misses);
  }

  /** Returns a line for each miss. */
  static List<String> of(Frame frame, Run run, Outputs outputs) {
    Audit audit = new Audit(frame, outputs);
    Verdicts.checkModel(frame, run, audit.misses);
    frame.stages.forEach(audit::check);
    return audit.misses.lines();
  }

  private void check(Stage stage) {
    misses.enter(stage);
    boolean completed = outputs.status(stage).equals("completed");
    boolean lacksMass = false;
    if (completed && stage.hasSteps()) {
      checkLastStep(stage);
    } else if (completed && stage.kind().equals("spectrum")) {
      SpectrumStatics spectrum = new SpectrumStatics(frame, outputs, stage, misses);
      spectrum.check(hasDrawnStoreys);
      lacksMass = spectrum.lacksMass();
    } else if (completed && stage.name().equals("BuckleTwice")) {
      Verdicts.checkBuckling(outputs, stage, misses);
    }
    Verdicts.check(frame, outputs, stage, lacksMass, misses);
  }

  private void checkLastStep(Stage stage) {
    State state = new State(frame, outputs, stage);
    SpanStatics.check(state, outputs.table(stage, "span-peaks"), misses);
    if (!stage.name().startsWith(Stage.DAMPED)) {
      JointStatics.check(state, misses);
      Resultants.check(state, outputs, stage, misses);
    }
    if (hasDrawnStoreys) {
      Demands.checkLimits(outputs, stage, Drifts.check(frame, outputs, stage, misses), misses);
    }
    Demands.checkHinges(frame, outputs, stage, misses);
  }
}
