package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A frame has collapsed only if it has shown that it cannot carry its loads. */
class CollapseVerdictTest {
  /** A hanger of 100 kN holds a weight of 60 kN, and the control pulls on that through a cord. */
  private static final String HANGER =
      """
      units m, kN, s
      plane XZ
      node Top at (0, 0, 4)  node W at (0, 0, 2)  node Grip at (0, 0, 0)
      support Top fixed  support W x  support Grip x
      law Brittle gap { stiffness 1e5, -1e4, 0.001  strength 100, 20 }
      law Cord gap { stiffness 1000 }
      member Hanger from Top to W as link { law Brittle  geometry linear }
      law Soft linear { stiffness 0.001 }
      member Keeper from Top to Grip as link { law Soft  geometry linear }
      member Pull from W to Grip as link { law Cord  geometry linear }
      load Weight { force W z -60 }
      load Tug { force Grip z -1 }
      analysis Dead static { apply Weight }
      analysis Push pushover after Dead { apply Tug  control Grip z  to %s }
      """;

  private static String status(Run run, String analysis) {
    return run.summary(analysis).get("status").getAsString();
  }

  /** The cord adds 40 kN at 40.4 mm. The hanger then falls to 20 kN, 40 kN short of the weight. */
  @ParameterizedTest
  @ValueSource(strings = {"-0.1", "-0.1 step 0.007", "-0.02, -0.005, -0.1"})
  void aFallIsReportedWithItsEvidenceAndAtOnePlace(String push) {
    Run run = Run.of(HANGER.formatted(push));
    assertEquals("collapsed", status(run, "Push"));
    assertEquals(40, Series.peak(run.curve("Push", "load")), 0.2);
    String message = run.summary("Push").get("message").getAsString();
    assertTrue(message.contains("node W, direction z, moves by -"), message);
    assertEquals(40, Warnings.numberAfter("fall short of the loads by", message), 0.5);
  }

  @Test
  void aFrameThatCatchesItselfHasNotCollapsed() {
    Run run = Run.of(HANGER.replace("100, 20", "100, 70").formatted("-0.1"));
    assertEquals("completed", status(run, "Push"));
    assertEquals(-10, Series.last(run.curve("Push", "load")), 0.01);
  }

  @Test
  void aStepThatOnlyFailsToConvergeIsAStop() {
    Run run = Run.attempt(HANGER.formatted("-0.1  strategy { failure stop }")).expect(3);
    assertEquals("stopped", status(run, "Push"));
    assertFalse(run.out().contains("collapse"), run.out());
  }

  private static final String RODS =
      """
      units m, kN
      material S steel { E 200 GPa  fy 355 MPa }
      section Post general { A 0.008  Iy 1e-4  Iz 1e-4  J 1e-6  material S }
      section Rod round { diameter 30 mm  material S }
      for i in 0..1, j in 0..1, k in 0..top { node N[i, j, k] at (5 * i, 4 * j, 3 * k) }
      for k in 1..top {
        for i in 0..1, j in 0..1 {
          member C[i, j, k] from N[i, j, k - 1] to N[i, j, k] section Post as truss
          member DX[i, j, k] from N[i, j, k - 1] to N[1 - i, j, k] section Rod as tension
          member DY[i, j, k] from N[i, j, k - 1] to N[i, 1 - j, k] section Rod as tension
        }
        rigid floor N[*, *, k]
      }
      support N[*, *, 0] pinned
      load W { force N[*, *, 1..top] z -98 }
      analysis Dead static { apply W }
      """;

  /**
   * Columns that shorten by d leave the rods slack until the storey has swayed by d h / b. A taut
   * rod then holds only P times that sway, so it hardly stretches.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFrameWithSlackRodsSwaysUntilOneIsTaut(int storeys) {
    Run run = Run.of("param top = " + storeys + "\n" + RODS);
    double shortening = 98.0 * storeys * 3 / (2e8 * 0.008);
    assertEquals(-shortening, run.moved("Dead", "N[0, 0, 1]", "z"), 1e-3 * shortening);
    double sway = shortening * 3 / 5;
    assertEquals(sway, Math.abs(run.moved("Dead", "N[0, 0, 1]", "x")), 0.05 * sway);
    assertEquals(List.of(), Warnings.of(run));
  }

  @Test
  void rodsThatCannotHoldTheSwayStillStopTheAnalysis() {
    Run.attempt("param top = 1\n" + RODS.replace("30 mm", "0.5 mm"))
        .expect(3, "Dead stopped at load factor 0.07");
  }
}
