package org.hingeworks.verification.faults;

import static org.hingeworks.verification.faults.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drift is taken for each column, between the floors that it joins. */
class StoreysTest {
  /** Pushes a frame at one node, and holds each column to the frame solved in the test. */
  private static Run pushed(PlaneFrame frame, String node, String storeys, String... columns) {
    Run run =
        Run.of(
            frame.model()
                + """
                load Side { force %s x 200 }
                limit Sway drift { most 0.5 %% }
                analysis Load static { apply Side  steps 1 }
                """
                    .formatted(node));
    double[] forces = frame.zeros();
    forces[frame.alongX(node)] = 200;
    double[] u = frame.solve(forces);
    double worst = 0;
    for (String column : columns) {
      String foot = column.substring(0, 1);
      String top = column.substring(1);
      double drift =
          (u[frame.alongX(top)] - u[frame.alongX(foot)]) / (frame.height(top) - frame.height(foot));
      assertClose(drift, run.value("Load", "column-drifts", "drift_x", column), 0.01);
      worst = Math.max(worst, Math.abs(drift));
    }
    assertEquals(columns.length, run.column("Load", "column-drifts", "drift_x").length);
    assertClose(worst, Series.peak(run.column("Load", "storeys", "worst_drift_x")), 0.01);
    assertClose(worst / 0.005, run.value("Load", "limit-states", "ratio", "Sway"), 0.01);
    assertTrue(run.out().contains(storeys), run.out());
    assertEquals(List.of(), Warnings.of(run));
    return run;
  }

  /** Returns the nodes of a portal 8 m wide: A and D at its feet, B and C at its eaves. */
  private static PlaneFrame portal(double rightFoot, double leftEaves, double rightEaves) {
    return new PlaneFrame()
        .support("A", 0, 0)
        .node("B", 0, leftEaves)
        .node("C", 8, rightEaves)
        .support("D", 8, rightFoot);
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.5, 1, -2})
  void aSteppedBaseIsOneStoreyWithTheDriftOfItsShortColumn(double foot) {
    PlaneFrame frame = portal(foot, 4, 4).members("AB", "BC", "DC");
    Run run = pushed(frame, "B", "1 storey found, with its floor at 4 m", "AB", "DC");
    assertClose(200, run.value("Load", "storeys", "shear_x"), 0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5.05, 5.8, 4.2})
  void unevenEavesAreOneFloor(double eaves) {
    PlaneFrame frame = portal(0, 5, eaves).node("R", 4, 6.5).members("AB", "BR", "RC", "DC");
    pushed(frame, "B", "1 storey found", "AB", "DC");
  }

  @Test
  void aShedWithUnevenEavesStandsThroughAnEarthquake() {
    Run run =
        Run.of(
            Models.SECTIONS
                + """
                node A at (0, 0, 0)  node B at (0, 0, 5)  node R at (9, 0, 6.5)
                node C at (18, 0, 5.05)  node D at (18, 0, 0)
                member AB from A to B section Box  member BR from B to R section Girder
                member DC from D to C section Box  member RC from R to C section Girder
                support A, D fixed
                load Weight { self weight  line BR, RC z -6 }
                mass from Weight
                record NS "RECORDS/elcentro-1940-ns.csv" { to 5 s }
                analysis Dead static { apply Weight }
                analysis Quake history after Dead { ground x NS scale 0.5  damping rayleigh 3 % }
                """);
    assertEquals("completed", run.summary("Quake").get("status").getAsString());
    assertFalse(run.out().contains("first yield"), run.out());
    double left = Series.peak(run.history("Quake", "displacements", "x", "B")) / 5;
    double right = Series.peak(run.history("Quake", "displacements", "x", "C")) / 5.05;
    assertClose(
        Math.max(left, right), Series.peak(run.history("Quake", "storeys", "worst_drift_x")), 0.01);
    assertEquals(List.of(), Warnings.of(run));
  }

  @Test
  void aWallThatEndsAtASillMakesNoFloor() {
    Run run =
        Run.of(
            Models.SECTIONS
                + """
                for i in 0..1 {
                  for k in 0..2 { node N[i, k] at (5 * i, 0, 3 * k) }
                  node Sill[i] at (5 * i, 0, 2)
                  member Low[i] from N[i, 0] to Sill[i] section Box
                  member High[i] from Sill[i] to N[i, 1] section Box
                  member Upper[i] from N[i, 1] to N[i, 2] section Box
                }
                for k in 1..2 { member G[k] from N[0, k] to N[1, k] section Girder }
                member Parapet from N[0, 0] to Sill[1] as infill {
                  corners N[1, 0], Sill[0]  thickness 0.2  G 800 MPa  strength 0.3 MPa
                }
                support N[*, 0] fixed
                load Side { force N[0, 2] x 50 }
                analysis Load static { apply Side  steps 1 }
                """);
    assertTrue(run.out().contains("2 storeys found, with floors at 3 m, 6 m"), run.out());
    double floor = run.moved("Load", "N[0, 1]", "x");
    double roof = run.moved("Load", "N[0, 2]", "x");
    assertClose(floor / 3, run.value("Load", "column-drifts", "drift_x", "High[0]"), 0.01);
    assertClose(
        (roof - floor) / 3, run.value("Load", "column-drifts", "drift_x", "Upper[0]"), 0.01);
    assertClose(50, run.value("Load", "storeys", "shear_x", "1"), 0.01);
  }

  @Test
  void postsOnTheRoofMakeNoStorey() {
    PlaneFrame frame =
        portal(0, 4, 4).node("P", 0, 5).node("Q", 8, 5).members("AB", "BC", "DC", "BP", "CQ");
    pushed(frame, "P", "1 storey found, with its floor at 4 m", "AB", "DC");
  }

  /** The middle column meets the left bay's floor at 3 m, and the right bay's at 4.5 m. */
  @Test
  void aSplitLevelShowsTheShortColumnBetweenItsFloors() {
    PlaneFrame frame =
        portal(0, 3, 3)
            .node("E", 8, 4.5)
            .node("F", 16, 4.5)
            .support("H", 16, 0)
            .members("AB", "BC", "DC", "CE", "EF", "HF");
    pushed(frame, "F", "2 storeys found, with floors at 3 m, 4.5 m", "AB", "DC", "CE", "HF");
  }

  /** The hall's far column passes the mezzanine by, and drifts over its whole height. */
  @Test
  void aMezzanineDividesOnlyTheColumnsThatCarryIt() {
    PlaneFrame frame =
        portal(0, 3, 3)
            .node("E", 0, 7)
            .node("F", 20, 7)
            .support("H", 20, 0)
            .members("AB", "BC", "DC", "BE", "EF", "HF");
    pushed(frame, "E", "2 storeys found, with floors at 3 m, 7 m", "AB", "DC", "BE", "HF");
  }

  @Test
  void theLargestDisplacementIsNotThatOfABuckledBrace() {
    Run run =
        Run.of(
            portal(0, 4, 4).members("AB", "BC", "DC").model()
                + """
                section Tube pipe { diameter 0.1  thickness 0.005  material Steel }
                member Brace from D to B section Tube as fibre {
                  divisions 4  camber 0.01  geometry corotational
                }
                load Side { force B x 1 }
                analysis Push pushover { apply Side  control B x  to 0.03 }
                """);
    assertTrue(run.out().contains("largest displacement: x 0.03 m at B"), run.out());
    assertTrue(run.out().matches("(?s).*members move farther[^\n]* at Brace/2.*"), run.out());
  }
}
