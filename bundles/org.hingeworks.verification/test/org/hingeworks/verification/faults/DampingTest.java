package org.hingeworks.verification.faults;

import static org.hingeworks.verification.faults.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Damping resists no rigid motion, and a run tells what a softened mode gets. */
class DampingTest {
  /** The stiffnesses of the bearing after yield, and of the column above it. */
  private static final double RUBBER = 632;

  private static final double COLUMN = 12 * 2e5 / 27;

  /** Two masses of 50 t: one on a bilinear bearing, and one on a column that only sways. */
  private static final String ISOLATED =
      Models.SECTIONS
          + """
          section Core general { A 1  Iy 1e-3  Iz 1e-3  J 1e-3  material Linear }
          node A at (0, 0, 0)  node B at (0, 0, 0)  node T at (0, 0, 3)
          member Bearing from A to B as isolator {
            strength 30  hardening 632  axial 1e7  loop sharp  geometry linear
          }
          member C from B to T section Core as elastic { geometry linear }
          support A fixed
          support B, T ry
          mass B, T 50 t along x
          record Pulse { times 0, 0.5, 1.5, 2  values 0, 2, -2, 0  unit m/s2 }
          analysis Quake history { ground x Pulse  damping %s  duration 4 s }
          """;

  private static final String SHAKEN =
      Models.cantilever(3, "Plain as elastic")
          + """
          mass B 10 t along x
          record Pulse { times 0, 0.1, 0.2, 0.3  values 0, 0.2, -0.3, 0  unit g }
          analysis Quake history { ground x Pulse %s  damping rayleigh %s %%  step 0.005 s }
          """;

  /** A rigid link has no damping of its own, and so is the reference for a stiff member. */
  @ParameterizedTest
  @ValueSource(strings = {"", "matrix tangent"})
  void stiffArmsActAsRigidLinks(String matrix) {
    String quake =
        """
        record NS "RECORDS/elcentro-1940-ns.csv" { to 2.5 s }
        analysis Quake history after Dead {
          ground x NS scale 3  damping rayleigh 3 %% %s  step 0.005 s
        }
        """
            .formatted(matrix);
    Run links = Run.of(CoupledWalls.withLinks() + quake);
    Run arms = Run.of(CoupledWalls.withArms(1e6) + quake);
    for (String column : List.of("roof_x", "base_shear_x")) {
      assertClose(
          Series.peak(links.curve("Quake", column)), Series.peak(arms.curve("Quake", column)), 1);
    }
    assertClose(
        Warnings.numberAfter("s, with", links.out()),
        Warnings.numberAfter("s, with", arms.out()),
        5);
  }

  /**
   * A short blow gives the mass 0.8 m/s. Only the post is damped, and it hardly deforms, so it
   * swings on by v / w in every cycle.
   */
  @ParameterizedTest
  @CsvSource({"true, ''", "false, ''", "false, matrix tangent"})
  void aStiffPostOnASpringSwingsUndamped(boolean beam, String matrix) {
    String spring =
        beam
            ? "node F at (-6, 0, 0)  member S from F to A section Plain as elastic"
                + " { role undamped  geometry linear }"
            : "node F at (0, 0, 0)  member S from F to A as spring { ry Turn }  support F ry";
    Run run =
        Run.of(
            Models.SECTIONS
                + """
                section Stiff general { A 10  Iy 10  Iz 10  J 10  material Linear }
                node A at (0, 0, 0)  node B at (0, 0, 3)
                connection Turn linear { stiffness 10000 }
                %s
                member Post from A to B section Stiff as elastic
                support A, F pinned
                mass B 10 t along x
                record Blow { times 0, 0.02, 0.04  values 0, 40, 0  unit m/s2 }
                analysis Swing history {
                  ground x Blow  damping a1 0.002 s %s  step 0.004 s  duration 3 s
                }
                """
                    .formatted(spring, matrix));
    double[] sway = run.history("Swing", "displacements", "x", "B");
    double frequency = Math.sqrt(10000 / (10 * 9.0)); // The beam too has 3 EI / L = 10000.
    assertClose(0.8 / frequency, Series.peak(Arrays.copyOfRange(sway, 600, 750)), 1);
  }

  /**
   * Returns a circular frequency of the isolated frame before yield: -1 the first, 1 the second.
   */
  private static double frequency(int root) {
    double half = (10 * RUBBER + 2 * COLUMN) / 2;
    return Math.sqrt((half + root * Math.sqrt(half * half - 10 * RUBBER * COLUMN)) / 50);
  }

  /** Integrates the isolated frame explicitly in steps of 10 microseconds, for its peak sway. */
  private static double sway(double a0, double a1) {
    double[] times = {0, 0.5, 1.5, 2, 5};
    double[] values = {0, 2, -2, 0, 0};
    double dt = 1e-5;
    double[] u = new double[2];
    double[] v = new double[2];
    double lead = 0;
    double peak = 0;
    for (double time = 0; time < 4; time += dt) {
      double ground = Series.at(time, times, values);
      double column = COLUMN * (u[1] - u[0] + a1 * (v[1] - v[0]));
      v[0] += dt * ((column - RUBBER * u[0] - lead) / 50 - a0 * v[0] - ground);
      v[1] += dt * (-column / 50 - a0 * v[1] - ground);
      u[0] += dt * v[0];
      u[1] += dt * v[1];
      lead = Math.max(-30, Math.min(30, lead + 9 * RUBBER * dt * v[0]));
      peak = Math.max(peak, Math.abs(u[0]));
    }
    return peak;
  }

  private static double sway(Run run) {
    return Series.peak(run.history("Quake", "displacements", "x", "B"));
  }

  /** The anchors are w and 5 w. The isolated mode gets a0 / 2 w' at its own frequency w'. */
  @Test
  void rayleighDampingOfAnIsolatedModeIsNamed() {
    Run run = Run.of(ISOLATED.formatted("rayleigh 5 %"));
    double a0 = 0.1 * frequency(-1) * 5 / 6;
    double sway = sway(a0, 0.1 / (6 * frequency(-1)));
    assertClose(sway, sway(run), 0.5);
    String warning = Warnings.only(Warnings.of(run), "isolated mode", "'damping elastic'");
    double secant = Math.sqrt((RUBBER + 30 / sway) / 100);
    assertClose(50 * a0 / secant, Warnings.numberAfter("gets", warning), 1);
    assertClose(
        50 * a0 / Math.sqrt(RUBBER / 100),
        Warnings.numberAfter("damping", warning.replace("(", "")),
        1);
  }

  /** Its anchor is the second mode, the first that strains the column. */
  @Test
  void elasticDampingStaysOutOfTheIsolatedMode() {
    Run run = Run.of(ISOLATED.formatted("elastic 5 %"));
    assertClose(sway(0, 0.1 / frequency(1)), sway(run), 0.5);
    assertClose(0.05, run.column("Quake", "damping", "damping_ratio")[1], 5);
    assertEquals(List.of(), Warnings.of(run));
  }

  @Test
  void aShareTypedAsAPercentageIsNamedAndNoDampingIsNot() {
    Warnings.only(Warnings.ofCheck(SHAKEN.formatted("", 0.05)), "rayleigh", "0.05 %");
    assertEquals(List.of(), Warnings.ofCheck(SHAKEN.formatted("", 0)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"9.81", "-9.8", "981", "386.1", "32.2", "1 / 9.81"})
  void aRecordThatIsScaledByGravityIsNamed(String scale) {
    Warnings.only(
        Warnings.ofCheck(SHAKEN.formatted("scale " + scale, 5)), "acceleration of gravity");
  }

  @ParameterizedTest
  @CsvSource({"'', 0.3", "scale -2, 0.6", "peak 0.45 g, 0.45"})
  void aHistoryPrintsThePeakThatItApplied(String scale, String peak) {
    Run run = Run.of(SHAKEN.formatted(scale, 5));
    assertTrue(run.out().contains("peak ground acceleration applied: x " + peak + " g"), run.out());
    assertEquals(List.of(), Warnings.of(run));
  }
}
