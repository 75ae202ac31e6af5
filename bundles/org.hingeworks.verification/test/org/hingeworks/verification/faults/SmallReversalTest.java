package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Sections;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Menegotto and Pinto's steel returns to its curve after small reversals. */
class SmallReversalTest {
  private static final double YIELD = 0.0025;
  private static final String BAR =
      """
      units m, kN, s, t
      plane XZ
      material B menegotto { E 200 GPa fy 500 MPa }
      section R general { A 0.001 Iy 1e-6 Iz 1e-6 J 1e-6 material B }
      node A at (0,0,0) node T at (1,0,0)
      member G from A to T section R as truss { geometry linear }
      support A pinned support T z
      load L { force T x 1 }
      analysis Plain pushover { apply L control T x to 0.025, 0.017 step 0.0001 }
      analysis Wiggle pushover { apply L control T x to 0.025, 0.019, 0.0192, 0.017 step 0.0001 }
      """;

  private final Material steel =
      Sections.made("material B menegotto { E 200 GPa  fy 500 MPa }", Material.class).get("B");
  private final FibreResponse response = new FibreResponse();

  /** By hand: from 10 yield strains and 545 MPa, the corner is 2 away and 9 beyond first yield. */
  private static double undisturbed() {
    double r = 20 * (1 - 0.925 * 9 / 9.15);
    return 545 - 1600 * (0.01 + 0.99 / Math.pow(1 + Math.pow(1.6, r), 1 / r));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void bothPushesEndAtOneStress(int sense) {
    Run run = Run.of(sense > 0 ? BAR : BAR.replaceAll(" (0\\.0[12])", " -$1"));
    assertEquals(sense * undisturbed(), Series.last(run.curve("Plain", "load")), 0.01);
    assertEquals(sense * undisturbed(), Series.last(run.curve("Wiggle", "load")), 0.01);
  }

  /** OpenSees' Steel02 gives -403 MPa. */
  @Test
  void theOlderRuleOvershootsAsSteel02Does() {
    Run run = Run.of(BAR.replace("500 MPa", "500 MPa reloading overshoots"));
    assertEquals(-403, Series.last(run.curve("Wiggle", "load")), 0.5);
  }

  @Test
  void theExportNamesTheDifference() {
    for (String rule : List.of("rejoins", "overshoots")) {
      Run export =
          Run.command(
              "export",
              Run.file("bar.frame", BAR.replace("500 MPa", "500 MPa reloading " + rule)),
              "--to",
              "opensees",
              "-o",
              Run.scratch().resolve("bar.py"));
      assertEquals(rule.equals("rejoins"), export.expect(0).err().contains("reloading overshoots"));
    }
  }

  private double trial(double strain, double[] state) {
    steel.respond(strain, 0, state, 0, response);
    return response.stress;
  }

  /** Each step is continuous, commits what its trial gave, and has the slope of its stress. */
  private void move(double from, double to, double[] state) {
    double sense = Math.signum(to - from);
    for (int i = 1; i <= 4; i++) {
      double before = from + (to - from) * (i - 1) / 4;
      assertEquals(trial(before, state), trial(before + sense * 1e-11, state), 3);
      double strain = from + (to - from) * i / 4;
      double stress = trial(strain, state);
      double tangent = response.tangent;
      double ahead = (trial(strain + 1e-10, state) - stress) / 1e-10;
      double behind = (stress - trial(strain - 1e-10, state)) / 1e-10;
      assertEquals(0, Math.min(Math.abs(ahead - tangent), Math.abs(behind - tangent)), 2e7);
      steel.commit(strain, 0, state, 0, response);
      assertEquals(stress, response.stress, 1e-3);
    }
  }

  /**
   * Large cycles, which may shrink, are followed by a branch that up to six nested reversals
   * interrupt. The stress never passes that of a twin which was not interrupted.
   */
  @Test
  void nestedReversalsStayWithinTheUndisturbedPath() {
    Random random = new Random(15);
    for (int sample = 0; sample < 3000; sample++) {
      double[] state = new double[steel.stateSize()];
      double sense = random.nextBoolean() ? 1 : -1;
      double strain = 0;
      double reach = YIELD * (10 + 10 * random.nextDouble());
      for (int turn = random.nextInt(9); turn > 0; turn--) {
        move(strain, sense * reach, state);
        strain = sense * reach;
        sense = -sense;
        reach *= 0.8 + 0.25 * random.nextDouble();
      }
      double next = strain + sense * YIELD * (1.5 + 4 * random.nextDouble());
      move(strain, next, state);
      double[] twin = state.clone();
      strain = wiggle(next, sense, state, random);
      for (int step = 0; step <= 20; step++) {
        double target = next + sense * YIELD * (0.01 + step / 5.0);
        move(strain, target, state);
        strain = target;
        double excess = sense * (trial(strain, state) - trial(strain, twin));
        assertTrue(excess < 1, "Sample " + sample + " overshoots by " + excess + " Pa");
      }
    }
  }

  private double wiggle(double start, double sense, double[] state, Random random) {
    double strain = start;
    double swing = -sense * YIELD * (0.01 + 0.4 * random.nextDouble());
    for (int turn = 1 + 2 * random.nextInt(6); turn > 0; turn--) {
      move(strain, strain + swing, state);
      strain += swing;
      swing *= -(0.5 + 0.45 * random.nextDouble());
    }
    return strain;
  }
}
