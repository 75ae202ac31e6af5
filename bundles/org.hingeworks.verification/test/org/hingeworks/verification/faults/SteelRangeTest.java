package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Members that stay elastic past their strength, and steel that hardens without end. */
class SteelRangeTest {
  private static final String COLUMN_LOSS =
      """
      units in, kip, s
      plane XZ
      material S steel { E 29000 ksi  fy 55 ksi }
      section B catalogue { shape W21x44  material S }
      node A at (0, 0, 156)
      node M at (360, 0, 156)
      node B at (720, 0, 156)
      node F at (360, 0, 0)
      member L from A to M section B as elastic { release start, end }
      member R from M to B section B as elastic { release start, end }
      member C from F to M section B as truss
      support A, B fixed
      support F pinned
      support M ry
      load G { force M z -97 }
      mass from G
      analysis D static { apply G }
      analysis Loss history after D { remove C  damping a0 0.4  duration 1 s  step 0.005 s }
      """;

  /** Its squash load is 6000 kN, and its plastic moments are 300 and 150 kN m. */
  private static final String POST =
      """
      units m, kN
      material S steel { fy 300 MPa }
      material E elastic { E 205 GPa }
      section R rectangle { depth 0.2  width 0.1  material S }
      section Plain rectangle { depth 0.2  width 0.1  material E }
      section Known general { A 0.02  Iy 6e-5  Iz 2e-5  J 4e-5  material S }
      connection Soft linear { stiffness 1e5 kN*m }
      connection Hinge bilinear { stiffness 1e6 kN*m  strength 310 kN*m  hardening 5e4 kN*m }
      node A at (0, 0, 0)
      node B at (0, 0, 1)
      members { geometry linear }
      member M from A to B %s
      support A fixed
      load L { force B %s }
      analysis D static { apply L }
      """;

  private static final String CYCLED =
      """
      units mm, kN, MPa
      plane XZ
      material S %s
      section Sec H { depth 251.9  width 251.8  web 8.7  flange 13.7  material S }
      node A at (0, 0, 0)
      node B at (0, 0, 835)
      member M from A to B section Sec
      support A fixed
      load Axial { force B z -2032 }
      load Side { force B x 1 }
      analysis Dead static { apply Axial }
      analysis Push pushover after Dead { apply Side  control B x  step 0.5  to %s }
      """;
  private static final String CYCLES =
      "2.1, -2, 2.2, -1.7, 4.3, -4, 4.2, -3.8, 6.1, -5.8, 6, -5.9, 8.2, -8.3, 8.4, -9.2, 10.8,"
          + " -10.4, 11.1, -10.5, 13.1, -12.9, 13.1, -13, 15.5, -12.5";

  /** A W21x44 has 13.0 square inches (AISC), and so a squash load of 715 kip. */
  @Test
  void aCatenaryPassesItsSquashLoad() {
    String warning =
        Warnings.only(
            Warnings.ofRun(COLUMN_LOSS), "In L, R:", "not count it as yielded", "'fibre'");
    assertEquals(715, Warnings.numberAfter("strength of", warning), 2);
  }

  /**
   * A rectangle is plastic at n^2 + m = 1, so n = 0.6 and m = 0.8 are 1.121 times too much. Under
   * two moments, m1 + 3 m2^2 / 4 = 1, so 0.8 of each is 1.2 times too much. With no shape, the
   * moment is at most fy sqrt(A I) = 328.6 kN m.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          section R as elastic | x 360 | 1.2
          section R as elastic | y -180 | 1.2
          section R as elastic | z 7200 | 1.2
          section R as elastic | z -3600 x 240 | 1.121
          section R as elastic | x 240 y 120 | 1.2
          section R as elastic { start Soft  divisions 3 } | x -360 | 1.2
          section Known as elastic | x 400 | 1.217
          """)
  void forcesCountTogether(String member, String force, double ratio) {
    String warning = Warnings.only(Warnings.ofRun(POST.formatted(member, force)), "stays elastic");
    assertEquals(ratio, Warnings.numberAfter("ratio of", warning), 0.01 * ratio);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          section R as elastic | x 295
          section R as elastic | z -3600 x 185
          section Plain as elastic | x 3000
          section Plain | x 3000
          section R | x 320
          section R as elastic { start Hinge } | x 360
          """)
  void aMemberWithinItsRangeIsQuiet(String member, String force) {
    assertEquals(List.of(), Warnings.ofRun(POST.formatted(member, force)));
  }

  @Test
  void aHingeMayNotHardenWithoutEnd() {
    String model = POST.formatted("section R as elastic { start Hinge }", "x 600");
    Warnings.only(Warnings.ofRun(model), "hinges harden past", "ratio of 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"steel", "menegotto"})
  void aColumnThatShortensInCyclesHardensTooFar(String law) {
    String steel = law + " { E 200 GPa  fy 295 }";
    Warnings.only(
        Warnings.ofRun(CYCLED.formatted(steel, CYCLES)), "In M:", "past any real steel", "495 MPa");
    assertEquals(List.of(), Warnings.ofRun(CYCLED.formatted(steel, "15.5")));
  }

  @Test
  void onlyTheMemberThatHardensIsNamed() {
    String first =
        """
        node P at (2000, 0, 0)
        node Q at (2000, 0, 835)
        connection J linear { stiffness 1e5 kN*m }
        member Idle from P to Q section Sec { divisions 3  start J }
        support P fixed
        member M""";
    String model =
        CYCLED.formatted("steel { E 200 GPa  fy 295 }", CYCLES).replace("member M", first);
    Warnings.only(Warnings.ofRun(model), "In M:");
  }

  @Test
  void theRemedyEndsTheWarning() {
    String levels = "multilinear { strains 0.001475, 0.07  stresses 295, 430 }";
    assertEquals(List.of(), Warnings.ofRun(CYCLED.formatted(levels, CYCLES)));
  }

  /** The stress of a bar is its force over its area. */
  @ParameterizedTest
  @CsvSource({"R, 11000", "Known, -11000"})
  void aBarNamesItsStress(String section, double force) {
    String model =
        POST.formatted("section " + section + " as brb", "z " + force) + "support B x, y";
    String warning = Warnings.only(Warnings.ofRun(model), "past any real steel");
    assertEquals(550, Warnings.numberAfter("reaches", warning), 0.1);
  }
}
