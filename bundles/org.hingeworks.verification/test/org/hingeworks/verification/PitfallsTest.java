package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Places where frame programs are known to go wrong without a word. */
class PitfallsTest {
  private static final String POST =
      """
      units m, kN, s
      material M elastic { E 200 GPa }
      section S general { A 0.01  Iy 4e-4  Iz 1e-4  J 1e-5  material M }
      members { geometry linear }
      node A at (0, 0, 0)
      member C from A to B section S
      support A fixed
      """;

  static Stream<String> beams() {
    return Stream.of(
            "elastic",
            "fibre",
            "fibrehinge",
            "segmented",
            "planar",
            "parallel",
            "lumped",
            "distributed")
        .flatMap(
            kind ->
                Stream.of("linear", "pdelta", "corotational")
                    .map(geometry -> kind + " { geometry " + geometry));
  }

  /**
   * A propped Timoshenko beam, by the force method: R (L^3 / 3 EI + L / GAs) = w (L^4 / 8 EI + L^2
   * / 2 GAs), with As = 5 A / 6. The prop is a release, and the span L is what the rigid zone
   * leaves.
   */
  @ParameterizedTest
  @MethodSource("beams")
  void aReleaseARigidZoneShearAndASpanLoadActTogether(String beam) {
    Run run =
        Run.of(
            """
        units m, kN
        plane XZ
        material M steel { E 200 GPa  G 80 GPa  fy 355 MPa }
        section S rectangle { depth 0.6  width 0.2  material M }
        node A at (0, 0, 0)
        node B at (2.5, 0, 0)
        member G from A to B section S as %s  release end  rigid 0.5, 0  shear flexible }
        support A, B fixed
        load L { line G z -100 }
        analysis S static { apply L  steps 1  tolerance 1e-8 }
        """
                .formatted(beam));
    double bending = 200e6 * 0.2 * 0.216 / 12;
    double shear = 80e6 * 0.12 * 5 / 6;
    double prop = 100 * (2 / bending + 2 / shear) / (8 / (3 * bending) + 2 / shear);
    assertEquals(prop, run.value("S", "reactions", "z", "B"), 1e-3 * prop);
    assertEquals(0, run.value("S", "reactions", "ry", "B"), 1e-5);
    // The member's own forces agree: it hogs by w L^2 / 2 - R L at the face of the rigid zone.
    assertEquals(200 - 2 * prop, run.column("S", "member-forces", "My", "G")[0], 2e-3 * prop);
  }

  /**
   * P L^3 / 3 EI: the depth lies along X up to 5 degrees from the vertical, and points up beyond.
   */
  @ParameterizedTest
  @CsvSource({"0, 4e-4", "0.001, 4e-4", "4.9, 4e-4", "5.1, 1e-4", "90, 1e-4", "180, 4e-4"})
  void theAxesOfALeaningColumn(double degrees, double inertia) {
    Run run =
        Run.of(
            POST
                + """
        node B at (0, 3 * sin(%1$s deg), 3 * cos(%1$s deg))
        load L { force B x 1 }
        analysis S static { apply L  steps 1 }
        """
                    .formatted(degrees));
    assertEquals(9 / (200e6 * inertia), run.moved("S", "B", "x"), 1e-9);
  }

  /**
   * A lone mass has one mode along x, whatever is asked for, and the support's mass is no part of
   * it.
   */
  @Test
  void aModeIsMeasuredAgainstTheMassThatCanMove() {
    Run run =
        Run.of(POST + "node B at (0, 0, 3)\nmass A, B 10 t along x\nanalysis M modal { modes 20 }");
    assertArrayEquals(
        new double[] {2 * Math.PI * Math.sqrt(10 * 9 / 8e4)},
        run.column("M", "modes", "period"),
        1e-6);
    assertEquals(1, run.value("M", "modes", "mass_share_x"), 1e-6);
    assertEquals(1, run.value("M", "modes", "participation_x"), 1e-6);
    assertEquals(1, Series.peak(run.column("M", "mode-shapes", "x")), 1e-6);
  }

  /**
   * A bar that has yielded keeps a tenth of its stiffness. Damping by the initial stiffness then
   * gives ten times the ratio that was asked for, and says so.
   */
  @ParameterizedTest
  @CsvSource({"stiffness 2 %, 0.2", "stiffness 2 % matrix tangent, 0.02", "modal 2 %, 0.02"})
  void theDampingOfASoftenedMemberIsReportedAsItIs(String damping, double ratio) {
    Run run =
        Run.of(
            """
      units m, kN, s
      material M yielding { E 200 GPa  strength 100 MPa  ratio 0.1  unloading elastic }
      section S general { A 0.001  Iy 1e-6  Iz 1e-6  J 1e-6  material M }
      node A at (0, 0, 0)
      node B at (2, 0, 0)
      member C from A to B section S as truss { geometry linear }
      support A pinned
      support B y, z
      mass B 10 t along x
      load L { force B x 120 }
      analysis S static { apply L }
      analysis Q history after S { initial { nodes B  velocity (0.001, 0, 0) }
              damping %s  step 0.01  duration 0.02 }
      """
                .formatted(damping));
    assertTrue(
        run.out().contains("damping of the first modes: " + Math.round(100 * ratio) + " %"),
        run.out());
  }

  @Test
  void outputKeepsItsTimesAndSaysWhatItIs() {
    Run run =
        Run.of(
            POST
                + """
        node B at (0, 0, 3)
        mass B 10 t along x
        record R { times 0, 0.1, 0.2  values 0, 0.1, 0  unit g }
        analysis Q history { ground x R  damping mass 2 %  step 0.01  duration 30 }
        """);
    List<String> rows = run.text("Q/curve.csv").lines().toList();
    assertEquals(3002, rows.size());
    assertTrue(rows.get(0).startsWith("step,time (s),"), rows.get(0));
    for (int step = 0; step <= 3000; step++) {
      String[] cells = rows.get(step + 1).split(",", -1);
      assertEquals(rows.get(0).split(",").length, cells.length);
      assertEquals(step / 100.0, Double.parseDouble(cells[1]), 1e-12);
    }
    assertTrue(run.text("Q/absolute-accelerations.csv").contains("x ("));
    assertTrue(run.text("Q/reactions.csv").contains("x (kN)"));
  }

  /**
   * With the release, statics gives the beam no axial force, and so the strength of pure bending.
   */
  @Test
  void aRigidFloorCompressesAConcreteBeamUnlessItIsReleased() {
    String portal =
        """
        units mm, kN
        plane XZ
        material C concrete { fc 30 MPa  fct 0 }
        material B steel { fy 400 MPa }
        section S rc { depth 500  width 300  concrete C  cage 2, 2 inset 50 size 20 of B }
        material Strong elastic { E 26 GPa }
        section Post rectangle { depth 500  width 300  material Strong }
        for i in 0..1, k in 0..1 { node N[i, k] at (5000 * i, 0, 3000 * k) }
        for i in 0..1 { member P[i] from N[i, 0] to N[i, 1] section Post as elastic }
        member G from N[0, 1] to N[1, 1] section S { geometry linear %s }
        support N[*, 0] pinned
        rigid floor N[*, 1]
        load L { force N[0, 1] x 1 }
        analysis Push pushover { apply L  control N[0, 1] x  to 40  steps 20 }
        """;
    Run held =
        Run.of(portal.formatted(""))
            .expect(0, "In G: cracking or yielding lengthens", "'release axial'");
    Run free = Run.of(portal.formatted("release axial"));
    assertFalse(free.err().contains("warning"), free.err());
    assertEquals(0, free.value("Push", "member-forces", "N", "G"), 1e-3);
    assertTrue(held.value("Push", "member-forces", "N", "G") < -100);
    assertTrue(
        Series.peak(held.curve("Push", "load")) > 1.2 * Series.peak(free.curve("Push", "load")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          load Q { line G z -30 }  analysis S static { apply Q }          | so this is 30000 kN/m
          analysis P pushover { pattern mass  control B x  to 5 }          | add 'after Dead'
          analysis H history { ground x R  damping a0 0 }                  | add 'after Dead'
          load All { include 1.2 * Weight }  mass from All                 | counts twice
          analysis P pushover after Dead { pattern mass  control B x  to 5 } |
          """)
  void likelySlipsDrawAWarning(String more, String warning) {
    String model =
        """
        units mm, kN  plane XZ
        material M steel { fy 355 MPa }
        section S rectangle { depth 300  width 200  material M }
        node A at (0, 0, 0)  node B at (2000, 0, 1000)  member G from A to B section S
        support A fixed  record R { values 0, 0.1, 0  step 0.01  unit g }
        load Weight { line G z -30 kN/m }  mass from Weight
        analysis Dead static { apply Weight }
        """;
    String said = Run.command("check", Run.file("m.frame", model + more)).expect(0).err();
    assertTrue(warning == null ? said.isEmpty() : said.contains(warning), said);
  }
}
