package org.hingeworks.verification.statics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** Each check of the random frames can fail: it finds a result that has been made 3 % too large. */
class AuditTest {
  /**
   * A frame in linear geometry that takes its weight, a push past yield and a spectrum of one mode.
   */
  private static final int PUSHED = 9;

  private static final int BUCKLED = 1628;

  private static final Map<Integer, Run> RUNS = new HashMap<>();

  @AfterAll
  static void discardRuns() {
    RUNS.values().forEach(Run::discard);
    RUNS.clear();
  }

  private static Run soundRun(Frame frame) {
    Run run = Run.of(frame.text(), "--threads", 1);
    assertEquals(List.of(), Audit.of(frame, run, new Outputs(run)));
    return run;
  }

  /** Requires a check to miss once a seed's outputs are changed. */
  private static void assertFinds(String check, int seed, Consumer<Outputs> change) {
    Frame frame = Frame.of(seed);
    Run run = RUNS.computeIfAbsent(seed, any -> soundRun(frame));
    Outputs outputs = new Outputs(run);
    change.accept(outputs);
    List<String> misses = Audit.of(frame, run, outputs);
    assertTrue(misses.stream().anyMatch(miss -> miss.startsWith(check)), check + " in " + misses);
  }

  private static Consumer<Outputs> enlarging(String file, String column) {
    return outputs ->
        outputs
            .table(file)
            .forEach(row -> row.cells().put(column, String.valueOf(1.03 * row.number(column))));
  }

  @Test
  void eachCheckFindsAWrongNumber() {
    """
    reaction force, Dead/reactions, z
    reaction moment, Yield/reactions, ry
    base force, Yield/curve, base_shear_x
    joint force, Dead/member-forces, N
    joint moment, Yield/reactions, ry
    station force, Dead/member-forces, Vz
    station moment, Dead/member-forces, My
    span peak, Dead/span-peaks, My
    cut force, Dead/cuts, z
    cut moment, Yield/cuts, ry
    storey shear, Yield/storeys, shear_x
    storeys, floors, z
    column drift, Yield/column-drifts, drift_x
    mean drift, Yield/storeys, drift_x
    worst drift, Yield/storeys, worst_drift_x
    limit ratio, Yield/limits, Drift
    limit ratio, Dead/limits, Moment
    limit ratio, Dead/limits, Shear
    limit ratio, Yield/limits, Rotation
    limit verdict, Yield/limit-states, ratio
    mass share, Modes/modes, mass_share_x
    spectrum period, Alongx/spectrum, period
    spectrum base, Alongx/base, base_shear_x
    spectrum cut, Alongx/cuts, x
    spectrum cut, Alongx/cuts, ry
    spectrum storey shear, Alongx/storeys, shear_x
    spectrum drift, Alongx/column-drifts, drift_x
    spectrum limit, Alongx/limit-states, ratio
    spectrum balance, Alongx/member-forces, My"""
        .lines()
        .map(line -> line.split(", "))
        .forEach(words -> assertFinds(words[0], PUSHED, enlarging(words[1], words[2])));
    assertFinds("buckling", BUCKLED, enlarging("BuckleTwice/buckling", "load_factor"));
  }

  @Test
  void plasticRotationNeedsYield() {
    assertFinds(
        "plastic rotation",
        PUSHED,
        outputs -> outputs.table("Dead/hinges").get(0).cells().put("plastic_rotation_y", "1e-9"));
  }

  @Test
  void aLightFrameMustCompleteWithoutAWarning() {
    Stage dead = Frame.of(PUSHED).stages.get(0);
    assertFinds("verdict", PUSHED, out -> out.summary(dead).addProperty("status", "collapsed"));
    assertFinds(
        "needless warning",
        PUSHED,
        out -> out.summary(dead).getAsJsonArray("warnings").add("the frame jumps"));
  }
}
