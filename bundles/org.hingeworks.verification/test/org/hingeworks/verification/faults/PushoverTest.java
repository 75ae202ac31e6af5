package org.hingeworks.verification.faults;

import static org.hingeworks.verification.faults.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A pushover tells its rotations apart, has one target, and pushes as it is asked to. */
class PushoverTest {
  private static final String ROTATION_LIMITS =
      """
      limit Plastic rotation { most 0.01 rad }
      limit Total rotation { most 0.01 rad  of total }
      limit Chord rotation { most 0.01 rad  of chord }
      """;

  /** An elastic column of 3 m on a connection that yields at 150 kNm. */
  private static final String HINGED =
      Models.cantilever(3, "Plain as elastic { start Foot  geometry linear }")
          + """
          connection Foot bilinear { stiffness 40000  strength 150  hardening 2000 }
          mass B 10 t along x
          """;

  /** That column's flexibilities at its top, before and after yield. */
  private static final double FIRST = 9 / Models.EI + 9 / 40000.0;

  private static final double SECOND = 9 / Models.EI + 9 / 2000.0;

  private static double load(double sway) {
    return Math.min(sway / FIRST, 50 + (sway - 50 * FIRST) / SECOND);
  }

  private static double rotation(Run run, String limit) {
    return 0.01 * run.value("Push", "limit-states", "ratio", limit);
  }

  private static Run pushed(String frame, double to) {
    return Run.of(
        frame
            + ROTATION_LIMITS
            + "analysis Push pushover { pattern mass  control B x  to "
            + to
            + " }");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.03, 0.12, -0.12})
  void theThreeRotationsOfAConnection(double to) {
    Run run = pushed(HINGED, to);
    double moment = 3 * load(Math.abs(to));
    double chord = Math.abs(to) / 3;
    double total = chord - moment / Models.EI;
    assertEquals(chord, rotation(run, "Chord"), 1e-6);
    assertEquals(total, rotation(run, "Total"), 1e-6);
    assertEquals(total - moment / 40000, rotation(run, "Plastic"), 1e-6);
  }

  /** Yield stays near the foot, so the hinge's rotation is what the elastic column leaves over. */
  @Test
  void steelHasNoRotationButThePlasticOne() {
    Run run = pushed(Models.cantilever(3, "Box { geometry linear }") + "mass B 10 t\n", 0.09);
    double plastic = 0.03 - 3 * Series.last(run.curve("Push", "load")) / Models.BOX_EI;
    assertClose(0.03, rotation(run, "Chord"), 0.01);
    assertClose(plastic, rotation(run, "Plastic"), 5);
    assertClose(rotation(run, "Plastic"), rotation(run, "Total"), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{ divisions 2 }", "{ form modified }", "as fibrehinge"})
  void crackingIsNoPlasticRotationAndNoDuctility(String member) {
    Run run =
        Run.of(
            Models.cantilever(3, "Pier " + member)
                + ROTATION_LIMITS
                + """
                load Weight { force B z -200 }
                mass from Weight
                analysis Dead static { apply Weight }
                analysis Push pushover after Dead { pattern mass  control B x  to 0.012  steps 12 }
                """);
    assertFalse(run.out().contains("first yield") || run.out().contains("ductility"), run.out());
    assertEquals(0, rotation(run, "Plastic"));
    assertClose(0.004, rotation(run, "Chord"), 0.1);
    assertTrue(rotation(run, "Total") > 1e-4);
  }

  /** Iterates clauses B.3 to B.5 of EN 1998-1 on the exact curve, for a period on the plateau. */
  private static double target(double acceleration) {
    double target = 1;
    for (int round = 0; round < 100; round++) {
      double elastic = Math.min(target, 50 * FIRST);
      double strength = load(target);
      double work =
          load(elastic) * elastic / 2 + (load(elastic) + strength) * (target - elastic) / 2;
      double square = 10 * 2 * (target - work / strength) / strength;
      double period = 2 * Math.PI * Math.sqrt(square);
      double sa = acceleration * Math.min(1, 0.6 / period);
      double q = Math.max(1, 10 * sa / strength);
      target = sa * square * Math.max(1, (1 + (q - 1) * 0.6 / period) / q);
    }
    return target;
  }

  @ParameterizedTest
  @CsvSource({"0.08, 0.24", "0.3, 0.24", "0.3, 0.1", "0.3, 0.4"})
  void theTargetIsIteratedAndLimitsAreJudgedThere(double to, double ag) {
    Run run =
        Run.of(
            HINGED
                + """
                limit Sway drift { most 2.5 %% }
                analysis Push pushover {
                  pattern mass  control B x  to %s  steps 300
                  target { eurocode8 { ag %s g  soil C } }
                }
                """
                    .formatted(to, ag));
    double target = target(Models.PLATEAU * ag / 0.24);
    assertClose(target, run.value("Push", "bilinear", "target_displacement"), 0.2);
    assertClose(to / 0.075, run.value("Push", "limit-states", "ratio"), 0.01);
    assertClose(target / 0.075, run.value("Push", "limit-states", "ratio_at_target"), 0.2);
    assertClose(target / 0.03, run.value("Push", "limit-demands", "demand", "Sway", "target"), 0.2);
    assertClose(2.5, run.value("Push", "limit-demands", "capacity", "Sway", "target"), 1e-4);
    assertTrue(run.out().contains("limit Sway at the target: ratio"), run.out());
  }

  @Test
  void theTargetOfAPortalDoesNotFollowHowFarItIsPushed() throws IOException {
    Run run =
        Run.of(
            Models.SECTIONS
                + """
                for i in 0..1, k in 0..1 { node N[i, k] at (5 * i, 0, 3.5 * k) }
                for i in 0..1 { member C[i] from N[i, 0] to N[i, 1] section Box }
                member G from N[0, 1] to N[1, 1] section Girder
                support N[*, 0] fixed
                load Weight { force N[*, 1] z -300 }
                mass from Weight
                limit Sway drift { most 2.5 %% }
                analysis Dead static { apply Weight }
                for n in 0..2 {
                  analysis Push[n] pushover after Dead {
                    pattern mass  control N[0, 1] x  to 0.06 * 2 ^ n  target { %s }
                  }
                }
                analysis Short pushover after Dead {
                  pattern mass  control N[0, 1] x  to 0.01  target { %<s }
                }
                """
                    .formatted(Models.EUROCODE));
    double target = run.value("Push[0]", "bilinear", "target_displacement");
    for (String push : List.of("Push[1]", "Push[2]")) {
      assertClose(target, run.value(push, "bilinear", "target_displacement"), 0.5);
      assertClose(target / 3.5 / 0.025, run.value(push, "limit-states", "ratio_at_target"), 0.5);
    }
    assertTrue(run.out().contains("not judged, as the push ends before it"), run.out());
    Warnings.only(Warnings.of(run), "Push further");
    Path page = Run.scratch().resolve("page.html");
    Run.command("report", run.folder(), "--out", page).expect(0);
    assertEquals(
        target / 3.5 / 0.025,
        Warnings.numberAfter("At its target displacement the ratio is", Files.readString(page)),
        0.005);
  }

  /** The arm dips as the column sways, so the mode has vertical forces. */
  @ParameterizedTest
  @ValueSource(strings = {"", "keep level", "keep axis", "keep all"})
  void aModePushesDownOnlyIfAskedTo(String keep) {
    PlaneFrame frame =
        new PlaneFrame().support("A", 0, 0).node("B", 0, 4).node("C", 1.5, 4).members("AB", "BC");
    Run run =
        Run.of(
            frame.model()
                + """
                load Weight { force B z -400  force C z -100 }
                mass from Weight
                analysis Dead static { apply Weight }
                analysis Push pushover after Dead { pattern mode %s  control B x  to 0.1  steps 2 }
                """
                    .formatted(keep));
    double[] masses = {0, 0, 0, 4, 4, 0, 1, 1, 0};
    double[] mode = frame.firstMode(masses);
    double down = -(4 * mode[4] + mode[7]) / (4 * mode[3] + mode[6]);
    double shear = Series.last(run.curve("Push", "base_shear_x"));
    assertClose(
        500 + (keep.equals("keep all") ? down * shear : 0),
        Series.last(run.curve("Push", "base_vertical")),
        0.001);
  }

  /** A column that is rolled by 30 degrees sways along its principal axes. */
  @ParameterizedTest
  @CsvSource({"level, 30", "axis, 0"})
  void aSkewModePushesAcrossUnlessItIsKeptAlong(String keep, double degrees) {
    Run run =
        Run.of(
            Models.cantilever(3, "Lintel as elastic { roll 30 deg  geometry linear }")
                    .replace("plane XZ", "")
                + """
                mass B 10 t
                analysis Push pushover { pattern mode  keep %s  control B x  to 0.001  steps 2 }
                """
                    .formatted(keep));
    double across =
        Series.peak(run.curve("Push", "base_shear_y"))
            / Series.peak(run.curve("Push", "base_shear_x"));
    assertEquals(Math.tan(Math.toRadians(degrees)), across, 1e-4);
    assertEquals(degrees > 0, run.out().concat(run.err()).contains("try 'keep axis'"));
  }
}
