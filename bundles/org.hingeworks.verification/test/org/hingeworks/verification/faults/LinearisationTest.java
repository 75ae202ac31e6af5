package org.hingeworks.verification.faults;

import static org.hingeworks.verification.faults.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Modes and spectra of nonlinear members use one linearisation, for periods and forces alike. */
class LinearisationTest {
  private static final String UNCRACKED =
      "linearised: concrete is cracked only where this state has opened it";

  private static final String WEIGHT =
      """
      load Weight { force B z -200 }
      mass from Weight
      analysis Dead static { apply Weight }
      """;

  private static final String RODS =
      Models.SECTIONS
          + """
          section Rod round { diameter 30 mm  material Steel }
          for i in 0..1, k in 0..storeys { node N[i, k] at (5 * i, 0, 3 * k) }
          for k in 1..storeys {
            for i in 0..1 { member C[i, k] from N[i, k - 1] to N[i, k] section Plain as truss }
            for i in 0..rods - 1 {
              member D[i, k] from N[i, k - 1] to N[1 - i, k] section Rod as tension
            }
            member G[k] from N[0, k] to N[1, k] section Plain as truss
          }
          support N[*, 0] pinned
          mass N[*, storeys] 10 t along x
          analysis Modes modal { modes 1 }
          """;

  private static final double DIAGONAL = Math.hypot(5, 3);

  private static double force(Run run, String analysis, String column) {
    return run.value(analysis, "member-forces", column, "C");
  }

  /** One mass on the plateau. Under its weight, the foot also takes that weight times the sway. */
  @ParameterizedTest
  @ValueSource(strings = {"", "{ divisions 3 }", "{ form standard }", "as elastic"})
  void aConcreteColumnCarriesItsMassTimesSa(String member) {
    Run run =
        Run.of(
            Models.cantilever(3, "Pier " + member)
                + WEIGHT
                + """
                analysis Unloaded spectrum { along x  %1$s }
                analysis Loaded spectrum after Dead { along x  %1$s }
                """
                    .formatted(Models.EUROCODE));
    double shear = 200 / Models.G * Models.PLATEAU;
    assertClose(shear, run.value("Unloaded", "base", "base_shear_x"), 0.01);
    assertClose(shear, force(run, "Unloaded", "Vz"), 0.01);
    assertClose(3 * shear, force(run, "Unloaded", "My"), 0.01);
    assertEquals(0, force(run, "Unloaded", "N"), 1e-3);
    assertClose(9 * shear / Models.PIER.bending(), run.moved("Unloaded", "B", "x"), 1);

    assertClose(shear, run.value("Loaded", "base", "base_shear_x"), 0.01);
    assertClose(3 * shear + 200 * run.moved("Loaded", "B", "x"), force(run, "Loaded", "My"), 0.1);
    assertEquals(!member.equals("as elastic"), run.out().contains(UNCRACKED), run.out());
    assertEquals(List.of(), Warnings.of(run));
  }

  /** The beam is a spring on each column's top, in series with the columns' shortening. */
  @Test
  void aConcretePortalBalancesAtItsJoints() {
    Run run =
        Run.of(
            Models.SECTIONS
                + """
                members as fibre { geometry linear }
                for i in 0..1, k in 0..1 { node N[i, k] at (5 * i, 0, 3 * k) }
                for i in 0..1 { member C[i] from N[i, 0] to N[i, 1] section Pier }
                member G from N[0, 1] to N[1, 1] section Lintel { release axial }
                rigid floor N[*, 1]
                support N[*, 0] fixed
                load Weight { force N[*, 1] z -400 }
                mass from Weight along x
                analysis Dead static { apply Weight }
                analysis Code spectrum after Dead { along x  %s }
                """
                    .formatted(Models.EUROCODE));
    double shear = 400 / Models.G * Models.PLATEAU;
    double column = 3 / Models.PIER.bending();
    double beam = 5 / (6 * Models.LINTEL.bending()) + 4 * 3 / (25 * Models.PIER.axial());
    double joint = shear * 1.5 * column / (column + beam);
    double[] moments = run.column("Code", "member-forces", "My", "C[0]");
    assertClose(joint, moments[1], 0.5);
    assertClose(3 * shear - joint, moments[0], 0.5);
    assertClose(moments[1], run.value("Code", "member-forces", "My", "G"), 0.01);
    assertClose(2 * joint / 5, run.value("Code", "member-forces", "N", "C[0]"), 0.5);
    assertEquals(List.of(), Warnings.of(run));
  }

  private static Run afterLoad(String member, String load) {
    return Run.of(
        Models.cantilever(4, member + " { geometry linear }")
            + """
            mass B 10 t along x
            load Side { %s }
            analysis Load static { apply Side }
            analysis After spectrum after Load { along x  %s }
            """
                .formatted(load, Models.FLAT));
  }

  private static void assertStaticsOfTenKilonewtons(Run run) {
    assertClose(10, run.value("After", "base", "base_shear_x"), 0.01);
    assertClose(10, force(run, "After", "Vz"), 0.01);
    assertClose(40, force(run, "After", "My"), 0.01);
    assertEquals(0, force(run, "After", "N"), 1e-3);
    assertEquals(List.of(), Warnings.of(run));
  }

  @ParameterizedTest
  @CsvSource({
    "Box, force B x 90",
    "Box, force B x -98",
    "Box, line C x 48",
    "Box as lumped, force B x 98",
    "Box as parallel, force B x 98",
    "Box as distributed, force B x 98",
    "Box as planar, force B x 98"
  })
  void whatHasYieldedUnloadsElastically(String member, String load) {
    Run run = afterLoad(member, load);
    assertStaticsOfTenKilonewtons(run);
    assertClose(10 * 64 / (3 * Models.BOX_EI), run.moved("After", "B", "x"), 0.5);
    assertTrue(run.out().contains("linearised: what has yielded unloads elastically"), run.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"force B x 15 z -200", "line C x -6"})
  void aCrackedColumnIsSofterAndStillBalances(String load) {
    Run run = afterLoad("Pier", load);
    assertStaticsOfTenKilonewtons(run);
    assertTrue(run.moved("After", "B", "x") > 1.5 * 640 / (3 * Models.PIER.bending()));
  }

  private static double periodOfUncrackedWalls() {
    int[] rows = new int[14];
    Arrays.fill(rows, 2);
    var wall = Models.Rigidity.uncracked(35, 4, 0.25, 0.05, 0.016, rows);
    var lintel = Models.Rigidity.uncracked(35, 0.6, 0.25, 0.05, 0.022, 2, 2);
    var arm = new Models.Rigidity(1e12, 1e12);
    PlaneFrame frame = new PlaneFrame().support("N0,0", 0, 0).support("N0,1", 6, 0);
    for (int k = 1; k <= 5; k++) {
      for (int i = 0; i < 2; i++) {
        String at = k + "," + i;
        frame.node("N" + at, 6 * i, 3.2 * k).node("E" + at, 2 + 2 * i, 3.2 * k);
        frame.member("", "N" + (k - 1) + "," + i, "N" + at, wall);
        frame.member("", "N" + at, "E" + at, arm);
      }
      frame.member("", "E" + k + ",0", "E" + k + ",1", lintel);
    }
    double[] masses = frame.zeros();
    for (int n = 2; n < 12; n++) {
      int at = frame.alongX("N" + n / 2 + "," + n % 2);
      Arrays.fill(masses, at, at + 2, 600 / Models.G);
    }
    return frame.firstPeriod(masses);
  }

  /** Gravity leaves the coupling beams without strain, and so on the kink of their concrete. */
  @ParameterizedTest
  @ValueSource(doubles = {1e4, 1e5, 1e6, 1e8})
  void roundOffDoesNotCrackCouplingBeams(double armModulus) {
    Run run =
        Run.of(
            CoupledWalls.withArms(armModulus)
                + """
                analysis Before modal { modes 1 }
                analysis After modal after Dead { modes 1 }
                """);
    double period = periodOfUncrackedWalls();
    assertClose(period, run.value("Before", "modes", "period"), 0.5);
    assertClose(period, run.value("After", "modes", "period"), 0.5);
    assertTrue(run.out().contains(UNCRACKED), run.out());
  }

  /**
   * By virtual work, for the truss with one rod a storey and a unit force shared by the top nodes.
   * One storey has 0.213 s, on the plateau; both its rods would give 0.150 s, and 115 kN.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void crossedRodsActOneAtATime(int storeys) {
    Run run =
        Run.of(
            RODS
                + "param rods = 2  param storeys = %d\n".formatted(storeys)
                + "analysis Code spectrum { along x  %s }".formatted(Models.EUROCODE));
    double flexibility = 0;
    for (int above = 0; above < storeys; above++) {
      double columns = 3 * 0.36 * (above * above + (above + 1) * (above + 1));
      flexibility +=
          Math.pow(DIAGONAL, 3) / 25 / (200e6 * Math.PI * 0.015 * 0.015)
              + (columns + (above == 0 ? 5 / 4.0 : 5)) / Models.EA;
    }
    double period = 2 * Math.PI * Math.sqrt(20 * flexibility);
    assertClose(period, run.value("Modes", "modes", "period"), 0.1);
    double shear = 20 * Models.PLATEAU;
    assertClose(shear, run.value("Code", "base", "base_shear_x"), 0.1);
    for (String rod : List.of("D[0, 1]", "D[1, 1]")) {
      assertClose(shear * DIAGONAL / 5, run.value("Code", "member-forces", "N", rod), 0.1);
    }
    String line = "linearised: %d of %d one-way bars engaged".formatted(storeys, 2 * storeys);
    assertTrue(run.out().contains(line), run.out());
    assertEquals(List.of(), Warnings.of(run));
  }

  @Test
  void aLoneRodHoldsOneSenseOnly() {
    Warnings.only(Warnings.ofRun(RODS + "param rods = 1  param storeys = 1"), "other sense");
  }

  /** EN 1998-1, 4.3.4: the displacements are q times those under the design spectrum. */
  @ParameterizedTest
  @ValueSource(doubles = {1.5, 3})
  void aBehaviourFactorDividesForcesAndNotDrifts(double q) {
    Run run =
        Run.of(
            Models.cantilever(3, "Pier")
                + WEIGHT
                + """
                limit Damage drift { most 0.5 %% }
                limit Hinges rotation { most 0.004 rad }
                analysis Code spectrum { along x  eurocode8 { ag 0.24 g  soil C  q %s } }
                """
                    .formatted(q));
    double elastic = 200 / Models.G * Models.PLATEAU;
    double drift = elastic * 3 / Models.PIER.bending();
    assertClose(3 * elastic / q, force(run, "Code", "My"), 0.01);
    assertClose(3 * drift, run.moved("Code", "B", "x"), 1);
    assertClose(drift, run.value("Code", "storeys", "worst_drift_x"), 1);
    assertClose(drift / 0.005, run.value("Code", "limit-states", "ratio", "Damage"), 1);
    assertTrue(run.out().contains("displacements and drifts are multiplied by q"), run.out());
    assertTrue(run.out().contains("limit Hinges: not judged"), run.out());
  }
}
