package org.hingeworks.verification.faults;

import static org.hingeworks.verification.faults.Models.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Between its nodes, a member's results follow the statics of its loads. */
class SpanTest {
  private static final String STATIC = "analysis Load static { apply Span }\n";

  /** Under 100 kN/m on the first 1.5 m of 6 m, the shear changes its sign at R / q. */
  private static final String PATCH = "line G z -100 between 0 m, 1.5 m";

  private static final double REACTION = 150 * 5.25 / 6;
  private static final double PATCH_MOMENT = REACTION * REACTION / 200;

  private static Run loaded(String frame, String load, String more) {
    return Run.of(frame + "load Span { " + load + " }\n" + more);
  }

  private static double spanPeak(Run run) {
    return Series.peak(run.column("Load", "span-peaks", "My", "G"));
  }

  private static void assertPeak(Run run, double moment, double distance) {
    assertClose(moment, spanPeak(run), 0.1);
    assertEquals(distance, Series.peak(run.column("Load", "span-peaks", "My_distance", "G")), 0.01);
  }

  /** The load runs from its value at the foot to that at the top, 4 m up. */
  @ParameterizedTest
  @CsvSource({
    "Box as elastic, 10, 10",
    "Box, 10, 10",
    "Box as lumped, 0, 12",
    "Box as fibrehinge, 12, 3",
    "Pier, 2, 6"
  })
  void aCutCarriesTheLoadBeyondIt(String member, double foot, double top) {
    Run run =
        loaded(
            Models.cantilever(4, member + " { geometry linear }"),
            "line C x %s to %s".formatted(foot, top),
            "cut Low at (0, 0, 0.1)  cut Mid at (0, 0, 2)\n" + STATIC);
    Map.of("Low", 0.1, "Mid", 2.0)
        .forEach(
            (cut, z) -> {
              double here = foot + (top - foot) * z / 4;
              double rest = 4 - z;
              assertClose((here + top) / 2 * rest, run.value("Load", "cuts", "x", cut), 0.01);
              assertClose(
                  (here + 2 * top) / 6 * rest * rest, run.value("Load", "cuts", "ry", cut), 0.01);
            });
    assertClose(2 * (foot + top), run.value("Load", "storeys", "shear_x"), 0.01);
    assertEquals(List.of(), Warnings.of(run));
  }

  @Test
  void aCutThroughABeamCountsTheReactionBeyondIt() {
    Run run =
        loaded(
            Models.beam("Girder { geometry linear }"),
            "line G z -10  point G z -30 at 4 m",
            "cut Across at (1, 0, 0) normal (1, 0, 0)\n" + STATIC);
    double near = 30 + 30 * 2 / 6.0;
    assertClose(10 - near, run.value("Load", "cuts", "z", "Across"), 0.01);
    assertClose(5 - near, run.value("Load", "cuts", "ry", "Across"), 0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Girder", "Girder as elastic", "Girder as lumped", "Lintel"})
  void thePeakInASpanIsReportedAndJudged(String member) {
    Run run =
        loaded(
            Models.beam(member),
            PATCH,
            "limit Bending result { of member_forces  columns My  most 70 kN*m }\n" + STATIC);
    assertPeak(run, PATCH_MOMENT, REACTION / 100);
    assertClose(PATCH_MOMENT / 70, run.value("Load", "limit-states", "ratio", "Bending"), 0.1);
    assertTrue(run.out().contains("limit Bending: ratio 1.23 in G span"), run.out());
    assertTrue(run.out().contains("largest moment between nodes: My -86.1"), run.out());
  }

  @Test
  void aTriangularLoadPeaksOffCentre() {
    Run run = loaded(Models.beam("Girder"), "line G z 0 to -20", STATIC);
    assertPeak(run, 20 * 36 / (9 * Math.sqrt(3)), 6 / Math.sqrt(3));
  }

  /** The steel does not harden, so the beam collapses once its largest moment is Mp. */
  @ParameterizedTest
  @CsvSource({
    "'" + PATCH + "', " + PATCH_MOMENT + ", 1",
    "'line G z -100 between 2.5 m, 3.5 m', 137.5, 1",
    "line G z -20, 90, 1",
    "line G z 0 to -20, 46.188, 2.5"
  })
  void aSpanYieldsWhereItsMomentPeaks(String load, double moment, double percent) {
    Run run =
        loaded(
            Models.beam("Girder { geometry linear }")
                .replace("fy 300 MPa", "fy 300 MPa  hardening 0.01 %"),
            load,
            "analysis Push pushover { apply Span  control A ry  to 0.08 rad }");
    assertClose(Models.GIRDER_MP / moment, Series.peak(run.curve("Push", "load_factor")), percent);
    assertTrue(run.out().contains("first yield in G (span)"), run.out());
  }

  /** M'' - k^2 M = -q, with k^2 = N / EI (Timoshenko and Gere 1961, 1.5, for tension). */
  @ParameterizedTest
  @CsvSource({
    "'', 150",
    "'', 10",
    "as elastic, 150",
    "{ divisions 2 }, 50",
    "{ geometry pdelta }, 50"
  })
  void aTieRodHangsAsATautBeam(String member, double tension) {
    Run run =
        loaded(
            Models.beam("Rod " + member) + "section Rod round { diameter 0.03  material Steel }\n",
            "self weight  force B x " + tension,
            STATIC);
    double q = 7.85 * Models.G * Math.PI * 0.015 * 0.015;
    double k = Math.sqrt(tension / (200e6 * Math.PI * Math.pow(0.03, 4) / 64));
    double moment =
        Math.max(spanPeak(run), Series.peak(run.column("Load", "member-forces", "My", "G")));
    assertClose(q / (k * k) * (1 - 1 / Math.cosh(3 * k)), moment, 1);
    assertClose(q / tension * (3 - Math.tanh(3 * k) / k), run.moved("Load", "A", "ry"), 1);
    assertEquals(List.of(), Warnings.of(run));
  }

  /** The same equation in compression, at 0.4 of the Euler load. */
  @Test
  void compressionRaisesTheMomentInTheSpan() {
    Run run = loaded(Models.beam("Plain as elastic"), "line G z -5  force B x -2200", STATIC);
    double k = Math.sqrt(2200 / Models.EI);
    assertClose(5 / (k * k) * (1 / Math.cos(3 * k) - 1), spanPeak(run), 1);
  }

  /** Greenhill's q L^3 / EI = 7.837, which is (1.5 j)^2 for the first zero j of J(-1/3). */
  @ParameterizedTest
  @CsvSource({"as elastic, 1", "as elastic { divisions 4 }, 0.05", "'', 1"})
  void aColumnBucklesUnderItsOwnWeight(String member, double percent) {
    Run run =
        loaded(
            Models.cantilever(3, "Box " + member),
            "line C z -1",
            "analysis Own buckling { apply Span }");
    assertClose(7.837 * Models.BOX_EI / 27, run.value("Own", "buckling", "load_factor"), percent);
  }

  private static Run vibrating(String member, String load) {
    return loaded(Models.beam(member), load, "mass from Span  analysis Modes modal { modes 1 }");
  }

  /** The flexibility under the load is a^2 b^2 / 3 EI L. */
  @ParameterizedTest
  @CsvSource({"Plain as elastic, 3", "Plain as elastic, 1.5", "Box, 4"})
  void aPointLoadPutsItsMassWhereItStands(String member, double at) {
    Run run = vibrating(member, "point G z -98.0665 at " + at + " m");
    double rigidity = member.equals("Box") ? Models.BOX_EI : Models.EI;
    double flexibility = Math.pow(at * (6 - at), 2) / (18 * rigidity);
    assertClose(
        2 * Math.PI * Math.sqrt(10 * flexibility), run.value("Modes", "modes", "period"), 0.1);
  }

  @Test
  void aLineLoadPutsItsMassOnTheInnerNodes() {
    Run run = vibrating("Plain as elastic { divisions 8 }", "line G z -19.6133");
    assertClose(
        72 / Math.PI * Math.sqrt(2 / Models.EI), run.value("Modes", "modes", "period"), 0.1);
    assertEquals(List.of(), Warnings.of(run));
  }

  @Test
  void anUndividedBeamSaysThatItHidesAMode() {
    Warnings.only(
        Warnings.of(vibrating("Plain as elastic", "line G z -20")), "G has its mass at its two");
  }
}
