package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A history controls the error of its step, and says when its peaks depend on the step. */
class TimeStepTest {
  private static final String BRACED =
      """
      units m, kN, s
      plane XZ
      material S steel { E 200 GPa  fy 345 MPa }
      section Column box { depth 0.3  width 0.3  thickness 0.012  material S }
      section Girder H { depth 0.4  width 0.2  web 0.008  flange 0.013  material S }
      section Tube box { depth 0.1  width 0.1  thickness 0.005  material S }
      for k in 0..3, i in 0..1 { node N[i, k] at (6 * i, 0, 3.6 * k) }
      for k in 1..3 {
        for i in 0..1 {
          member C[i, k] from N[i, k - 1] to N[i, k] section Column
          member D[i, k] from N[i, k - 1] to N[1 - i, k] section Tube {
            release start, end  camber 0.007 }
        }
        member G[k] from N[0, k] to N[1, k] section Girder { release start, end }
      }
      support N[*, 0] pinned
      load Gravity { force N[*, 1..3] z -150 }
      mass N[*, 1..3] 40 t along x
      record NS "RECORDS/elcentro-1940-ns.csv" { to 6 s }
      analysis Dead static { apply Gravity }
      analysis Usual history after Dead { ground x NS scale 1.5  damping rayleigh 3 % }
      """;

  /** Euler's load of a brace between pins, in kN. Its squash load is 655 kN. */
  private static final double EULER =
      Math.PI * Math.PI * 2e8 * (Math.pow(0.1, 4) - Math.pow(0.09, 4)) / 12 / (36 + 3.6 * 3.6);

  /** A mass of 1 t on a spring, with a period of 1 s. */
  private static final String OSCILLATOR =
      """
      units m, kN, s, t
      node A at (0, 0, 0)  node B at (1, 0, 0)
      support A fixed  support B y, z
      law Soft linear { stiffness 39.4784176 }
      member Spring from A to B as link { law Soft  geometry linear }
      mass B 1 along x
      """;

  private static double braceCompression(Run run, String analysis) {
    double most = 0;
    for (int k = 1; k <= 3; k++) {
      for (int i = 0; i <= 1; i++) {
        double[] forces = run.history(analysis, "member-forces", "N", "D[" + i + ", " + k + "]");
        most = Math.max(most, -Arrays.stream(forces).min().orElseThrow());
      }
    }
    return most;
  }

  /** Braces that tension has straightened must buckle again, whatever the step. */
  @Test
  void slenderBracesCarryEulersLoadAndThePeaksDoNotHangOnTheStep() {
    String stepped =
        "analysis %s history after Dead { ground x NS scale 1.5  damping rayleigh 3 %%  step %s }\n";
    Run run = Run.of(BRACED + stepped.formatted("Long", 0.01) + stepped.formatted("Short", 0.001));
    for (String analysis : List.of("Usual", "Long", "Short")) {
      assertEquals(1, braceCompression(run, analysis) / EULER, 0.1, analysis);
    }
    double settled = Series.peak(run.history("Short", "displacements", "x", "N[0, 3]"));
    assertEquals(
        1, Series.peak(run.history("Usual", "displacements", "x", "N[0, 3]")) / settled, 0.01);
    assertFalse(run.out().contains("sensitive to the step"), run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"divisions 8", "camber 1e-7"})
  void aBraceThatIsStraightFromTheStartBucklesToo(String shape) {
    Run run = Run.of(BRACED.replace("camber 0.007", shape).replace("to 6 s", "to 3 s"));
    assertEquals(1, braceCompression(run, "Usual") / EULER, 0.1);
  }

  @Test
  void aStrategyThatLeavesAStrutStraightIsWarnedOf() {
    Run run =
        Run.of(
            BRACED
                .replace("camber 0.007", "divisions 8")
                .replace("to 6 s", "to 2 s")
                .replace("3 %", "3 %  strategy { failure cut }"));
    assertTrue(braceCompression(run, "Usual") > 1.5 * EULER);
    Warnings.only(Warnings.of(run), "a strut stands straight above its buckling load");
  }

  /**
   * The mass strikes a stop 2500 times as stiff as its spring, for about one usual step. It keeps
   * its energy, so after a dozen blows it still swings back as far as v / w.
   */
  @Test
  void anImpactIsFollowedByShorterSteps() {
    String model =
        OSCILLATOR
            + """
            law Wall gap { stiffness 98696  clearance 0.1 }
            member Stop from A to B as link { law Wall  geometry linear }
            analysis H history {
              damping a0 0  initial { nodes B  velocity (1, 0, 0) }  duration 10 }
            """;
    Run run = Run.of(model);
    double[] moved = run.history("H", "displacements", "x", "B");
    double[] late = Arrays.copyOfRange(moved, moved.length * 9 / 10, moved.length);
    assertEquals(-1 / (2 * Math.PI), Arrays.stream(late).min().orElseThrow(), 0.02 / (2 * Math.PI));
    assertEquals(1001, moved.length);
    assertEquals(List.of(), Warnings.of(run));
    Warnings.only(
        Warnings.ofRun(model.replace("duration 10", "duration 10  step 0.01")),
        "sensitive to the step",
        "as in an impact");
  }

  /**
   * A rigid post, 3 m high, turns against a beam of 3 EI / L = 10 000 kNm. Its dashpots do no work
   * in that turn, so its 10 t sway by v / w. The joints without mass must turn with it at once.
   */
  @Test
  void anInitialVelocityMovesWhatHasNoMassToo() {
    Run run =
        Run.of(
            """
            units m, kN, s, t
            plane XZ
            material Linear elastic { E 200 GPa }
            section Plain general { A 1  Iy 1e-4  Iz 1e-4  J 1e-5  material Linear }
            section Stiff general { A 1  Iy 1  Iz 1  J 1  material Linear }
            node A at (0, 0, 0)  node B at (0, 0, 3)  node F at (-6, 0, 0)
            member Post from A to B section Stiff as elastic { geometry linear }
            member Beam from F to A section Plain as elastic { role undamped  geometry linear }
            support A, F pinned
            mass B 10 t
            analysis H history {
              initial { nodes B  velocity (1, 0, 0) }  damping a1 0.002 s  duration 1 s }
            """);
    double sway = 1 / Math.sqrt(1e4 / 9 / 10);
    assertEquals(sway, Series.peak(run.history("H", "displacements", "x", "B")), 1e-3 * sway);
  }

  /** The trapezoidal rule lengthens a period by (w dt)^2 / 12, to first order. */
  @Test
  void aLongStepIsWarnedOfWithItsErrorOfPeriod() {
    String model =
        OSCILLATOR
            + "analysis H history { damping a0 0  initial { nodes B  velocity (1, 0, 0) }"
            + "  duration 5  step %s }";
    String warning =
        Warnings.only(Warnings.ofRun(model.formatted(0.1)), "sensitive to the step", "step 0.01 s");
    assertEquals(
        100 * Math.pow(0.2 * Math.PI, 2) / 12, Warnings.numberAfter("by about", warning), 0.1);
    assertEquals(List.of(), Warnings.ofRun(model.formatted(0.01)));
  }
}
