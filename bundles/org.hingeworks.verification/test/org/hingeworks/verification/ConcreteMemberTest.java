package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Members of concrete, and the buckling brace, against OpenSees and closed forms. */
class ConcreteMemberTest {
  private static final String COLUMN =
      """
    units mm, kN, s
    plane XZ
    material Bar steel { E 200 GPa  fy 400 MPa }
    node Foot at (0, 0, 0)
    node Top at (0, 0, 2000)
    support Foot fixed
    load Gravity { force Top z -960 }
    load Side { force Top x 1 }
    analysis Dead static { apply Gravity }
    """;

  /** Case D. Its concrete is Kent and Park's parabola without softening, on the gross area. */
  private static final String CASE_D =
      COLUMN
          + """
    material C kentpark { fc 30 MPa  residual 100 % }
    section S rc {
      depth 400  width 400  concrete C  basis gross
      bars (0, 150), (0, -150) area 1548 of Bar
      bars (0, 50), (0, -50) area 774 of Bar
    }
    member M from Foot to Top section S
    """;

  private static String push(String targets) {
    return "analysis Push pushover after Dead { apply Side  control Top x  to " + targets + " }";
  }

  @Test
  void columnPushed() {
    Run run = Run.of(CASE_D + push("60"));
    Reference reference = new Reference("Case D, concrete column", OpenSeesTest.OPENSEES);
    double[][] points = {{2, 51.5}, {5, 92.2}, {10, 140.9}, {20, 190.2}, {40, 192.3}, {60, 188.7}};
    for (double[] point : points) {
      reference.check(
          "H (kN) at " + (int) point[0] + " mm",
          point[1],
          Series.at(point[0], run.curve("Push", "displacement"), run.curve("Push", "load")),
          3);
    }
  }

  @Test
  void columnCycled() {
    checkCycles(
        new Reference("Case D, concrete column, cyclic", OpenSeesTest.OPENSEES),
        Run.of(CASE_D + push("5, -5, 10, -10, 20, -20, 30, -30, 40, -40, 60, -60, 0")),
        39.57,
        92.2,
        -92.5,
        141.0,
        -141.0,
        190.3,
        -189.4,
        192.5,
        -191.5,
        191.3,
        -191.1,
        188.0,
        -187.7);
  }

  @Test
  void braceBuckles() {
    Run run =
        Run.of(
            """
    units mm, kN, s
    plane XZ
    material S steel { E 205 GPa  fy 325 MPa }
    section Tube pipe { diameter 114.3  thickness 4.5  material S }
    node A at (0, 0, 0)
    node B at (4600, 0, 0)
    member M from A to B section Tube { camber 9.2 }
    support A pinned
    support B z
    load Pull { force B x 1 }
    analysis Push pushover {
      apply Pull  control B x  to -5, 5, -10, 10, -20, 20, -30, 30, -40, 40, 0
    }""");
    checkCycles(
        new Reference("Case E, buckling brace", OpenSeesTest.OPENSEES),
        run,
        37.33,
        -176.8,
        354.5,
        -136.2,
        506.2,
        -89.3,
        511.5,
        -65.4,
        515.5,
        -54.5,
        519.8);
  }

  private static void checkCycles(Reference reference, Run run, double work, double... expected) {
    double[] moved = run.curve("Push", "displacement");
    double[] load = run.curve("Push", "load");
    int[] turns = Series.turns(moved);
    assertEquals(expected.length, turns.length);
    for (int i = 0; i < expected.length; i++) {
      reference.check(
          "force (kN) at " + Math.round(moved[turns[i]]) + " mm", expected[i], load[turns[i]], 3);
    }
    reference.check("work (kN m)", work, Series.work(moved, load) / 1000, 3);
  }

  private static double softenedLoad(String settings) {
    Run run =
        Run.of(
            COLUMN
                + """
    material C mander { fc 30 MPa }
    section S rc { depth 400  width 400  concrete C  cage 3, 3 inset 50 size 20 of Bar }
    member M from Foot to Top section S { %s }
    """
                    .formatted(settings)
                + push("40"));
    double[] load = run.curve("Push", "load");
    assertTrue(Series.last(load) < 0.9 * Series.peak(load), "the column must have softened");
    assertFalse(run.err().contains("no hinge length applies"), run.err());
    return Series.last(load);
  }

  @Test
  void softeningFollowsTheHingeLengthAndNotThePoints() {
    double usual = softenedLoad("");
    for (String other : List.of("points 5", "points 15", "divisions 2")) {
      assertEquals(usual, softenedLoad(other), 0.02 * usual, other);
    }
    assertTrue(softenedLoad("hinge 100") < 0.9 * usual);
  }

  @Test
  void softeningWithoutAHingeLengthDrawsAWarning() {
    Run.attempt(
            COLUMN
                + """
    material C mander { fc 30 MPa }
    section S rc { depth 400  width 400  concrete C  cage 3, 3 inset 50 size 20 of Bar }
    member M from Foot to Top section S { form modified }
    """
                + push("60"))
        .expect(0, "no hinge length applies");
  }

  /**
   * The tendon's force P before transfer acts on the transformed section: camber P e L^2 / 8 EI.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"{ divisions 2 }", "{ divisions 2  form modified }", "as elastic { divisions 2 }"})
  void prestressCambersABeam(String settings) {
    Run run =
        Run.of(
            Sections.only("Prestressed")
                + """
    plane XZ
    node A at (0, 0, 0)
    node B at (8000, 0, 0)
    member M from A to B section Prestressed %s
    support A pinned
    support B z
    load None { force B x 0 }
    analysis Release static { apply None }
    """
                    .formatted(settings));
    double tendon = 600 * 200000 / 25000.0;
    double area = 300 * 600 + tendon;
    double drop = 90 * tendon / area;
    double inertia =
        300 * Math.pow(600, 3) / 12 + 300 * 600 * drop * drop + tendon * Math.pow(90 - drop, 2);
    Reference reference = new Reference("Prestressed beam " + settings, "closed form");
    double camber = 6e5 * (90 - drop) * 8000 * 8000 / (8 * 25000 * inertia);
    double shortening = 6e5 * 8000 / (25000 * area) + 8 * camber * camber / (3 * 8000);
    reference.check("camber (mm)", camber, run.moved("Release", "M/1", "z"), 0.1);
    reference.check("shortening (mm)", shortening, -run.moved("Release", "B", "x"), 0.1);
  }
}
