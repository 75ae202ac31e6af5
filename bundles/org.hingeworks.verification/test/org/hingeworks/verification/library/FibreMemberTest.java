package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The fibre members of DRAIN-3DX, and its elastic beam, against closed forms. The section has four
 * fibres of 400 mm2 at 100 mm from both axes, so that I is 1.6e7 mm4 and Mp is 40 kN m.
 */
class FibreMemberTest {
  private static String cantilever(String hardening, String member) {
    return "plane XZ "
        + Push.span(2)
        + "material M steel { E 200 GPa  G 80 GPa  fy 250 MPa  hardening "
        + hardening
        + " }\n"
        + """
        material Void elastic { E 1 Pa }
        section S polygon {
        region (-0.11, -0.11), (0.11, -0.11), (0.11, 0.11), (-0.11, 0.11) of Void
          bars (-0.1, -0.1), (0.1, -0.1), (0.1, 0.1), (-0.1, 0.1) area 400 mm2 of M }
        members { geometry linear }
        member C from A to B section S"""
        + " "
        + member
        + "\n";
  }

  /** A plastic modulus of 2000 MPa over 200 mm is a hinge of 160 kN m, which leaves 38.71 N/mm. */
  @Test
  void aFibreHingeIsRigidUntilItYields() {
    Push push =
        Push.of(
            cantilever("2000 / 202000", "as fibrehinge { at 0  length 0.2 }"),
            "z",
            "0.05  steps 30");
    Push.assertNear(20_000, push.at(0, 0.05 / 3));
    Push.assertNear(1 / (1 / 1.2e6 + 4 / 1.6e5), push.slope(0, 0.02, 0.05));
  }

  /** Defines a section like S, of another steel or with other bars. */
  private static String like(String name, String steel, int area) {
    return """
        material %1$s steel { E 200 GPa  G 80 GPa  %2$s }
        section %1$s polygon {
        region (-0.11, -0.11), (0.11, -0.11), (0.11, 0.11), (-0.11, 0.11) of Void
          bars (-0.1, -0.1), (0.1, -0.1), (0.1, 0.1), (-0.1, 0.1) area %3$d mm2 of %1$s }
        """
        .formatted(name, steel, area);
  }

  /**
   * An elastic beam of the same E I has the hinge above, and one of 260 MPa with a tenth of its
   * hardening. The corners are at 20 and 20.8 kN, and the hinges' flexibilities add up.
   */
  @Test
  void aPairOfHingesIsTrilinear() {
    Push push =
        Push.of(
            like("U", "fy 260 MPa  hardening 200 / 200200", 400)
                + cantilever(
                        "2000 / 202000", "as fibrehinge { at 0  length 0.2  yield S  ultimate U }")
                    .replace("B section S", "B section Plain")
                + """
        material Stiff elastic { E 200 GPa }  limit Bars strain { tension 1 % }
        section Plain general { A 1600 mm2  Iy 1.6e7 mm4  Iz 1.6e7 mm4  J 1e7 mm4  material Stiff }
        """,
            "z",
            "0.1  steps 60");
    Reference reference =
        new Reference("A pair of fibre hinges", "DRAIN-3DX type 08, closed form, in N and mm");
    double second = 1 / (1 / 1.2e6 + 4 / 1.6e5);
    double third = 1 / (1 / second + 4 / 1.6e4);
    double load = 20_800 + third * (0.1 - 0.05 / 3 - 800 / second);
    reference.check("load at 16.667 mm", 20_000, push.at(0, 0.05 / 3), 0.01);
    reference.check("tangent after yield", 38.71, push.slope(0, 0.02, 0.035) / 1000, 0.01);
    reference.check("tangent beyond the ultimate", 3.6254, push.slope(0, 0.04, 0.1) / 1000, 0.01);
    Push.assertNear(load, push.at(0, 0.1));
    double rotation = (0.1 - load / 1.2e6) / 2;
    assertArrayEquals(
        new double[] {-rotation}, push.run().column("Push", "hinges", "plastic_rotation_y"), 1e-6);
    // The outermost fibres are the void's, in the last of 16 layers.
    Push.assertNear(
        0.11 * 15 / 16 * (rotation / 0.2 + 2 * load / 3.2e6) / 0.01,
        push.last("member-ratios", "ratio"));
  }

  /** The segments have 2, 1 and 1/2 times the E I of S, and the last stays elastic. */
  private static String stepped(String settings) {
    return like("Big", "fy 250 MPa  hardening 0", 800)
        + cantilever(
            "0", "as segmented { segments 0.25, 0.25, 0.5  sections Big, S, Tip " + settings + " }")
        + """
        material Light elastic { E 200 GPa  density 1000 kg/m3  expansion 1e-5 / (1 degC) }
        section Tip general { A 800 mm2  Iy 8e6 mm4  Iz 8e6 mm4  J 1e7 mm4  Ay 400 mm2  Az 400 mm2
        material Light }
        """;
  }

  /** The integral of x^2 / E I from the tip, for those segments. */
  private static final double STEPPED = ((8 - 3.375) / 2 + (3.375 - 1) + 2) / 3 / 3.2e6;

  /** The second segment yields first: its middle is 1.25 m from the tip, and the first's 1.75. */
  @Test
  void segmentsHaveSectionsOfTheirOwn() {
    Push push = Push.of(stepped(""), "z", "0.06");
    Push.assertNear(1 / STEPPED, push.slope(0, 0, 0.01));
    Push.assertNear(40_000 / 1.25, push.at(0, 0.06));
    Push.assertNear(80_000 / 1.75, Push.of(stepped("elastic 2"), "z", "0.06").at(0, 0.06));
  }

  /**
   * Each segment has its own weight and its own E A. Stiffness-proportional damping gives the tip's
   * mass a1 w / 2, which takes 2 pi times that off the logarithm of each peak.
   */
  @Test
  void aSteppedMemberHasItsWeightItsStiffnessAndItsDamping() {
    String model = "units m, N, s\n" + stepped("");
    Run run =
        Run.of(
            model
                + """
        support B x  mass B 100 kg along z  load Dead { self weight }  load P { prestress C 1000 }
        analysis Dead static { apply Dead }  analysis P static { apply P }
        analysis H history { damping a1 2e-4  initial { nodes B  velocity (0, 0, 0.1) }
        step 2e-4  duration 0.12 }""");
    Push.assertNear(
        -9.80665 * (7850 * (3.2e-3 * 0.5 * 0.25 + 1.6e-3 * 0.5 * 0.75) + 0.8 * 1.5),
        run.value("Dead", "reactions", "ry", "A"));
    Push.assertNear(1000, run.value("P", "member-forces", "N"));
    double[] moved = run.history("H", "displacements", "z", "B");
    int[] turns = Series.turns(moved);
    double ratio = 1e-4 / Math.sqrt(100 * STEPPED);
    assertEquals(2 * Math.PI * ratio, Math.log(moved[turns[0]] / moved[turns[2]]), 2e-4);
    Run.attempt(model + "load T { temperature C 10 degC }").expect(2, "strain unequally");
  }

  /** Linear creep of t E / eta = 1 doubles every displacement, whatever the sections. */
  @ParameterizedTest
  @ValueSource(strings = {"P as segmented { segments 0.3, 0.7  sections Q, P }", "L"})
  void creepFollowsEachSectionAndItsAxes(String member) {
    Run run =
        Run.of(
            "units m, N  "
                + Push.span(2)
                + """
        material M steel { E 200 GPa  fy 250 MPa }  members { geometry linear }
        section P rectangle { depth 0.1  width 0.1  material M }
        section Q rectangle { depth 0.2  width 0.12  material M }
        section L angle { depth 0.1  width 0.07  thickness 0.01  material M }
        load P { moment B y 100 z 30 }  analysis S static { apply P }
        analysis Creep creep after S { duration 1 year  law { members C  secondary 200 GPa*year } }
        member C from A to B section\s"""
                + member);
    for (String direction : List.of("y", "z")) {
      Push.assertNear(2 * run.moved("S", "B", direction), run.moved("Creep", "B", direction));
    }
  }

  /** P / Py + M / Mp = 1, with Py = 400 kN. A hinge at the middle takes twice the load. */
  @Test
  void aFibreHingeInteracts() {
    Push.assertNear(
        15_000,
        Push.after(cantilever("0", "as fibrehinge"), "force B x -1e5", "z", "0.05").at(0, 0.05));
    Push.assertNear(
        40_000, Push.of(cantilever("0", "as fibrehinge { at 0.5 }"), "z", "0.05").at(0, 0.05));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "0.5, 0.5", "0.1, 0.3, 0.6"})
  void segmentsAreExactWhileElasticAndUnderAUniformMoment(String segments) {
    String model = cantilever("0.01", "as segmented { segments " + segments + " }");
    Push.assertNear(1000, Push.of(model, "z", "0.01").at(0, 0.001 / 1.2));
    Run run =
        Run.of(
            "units m, N\n" + model + "load P { moment B y 42000 }  analysis S static { apply P }");
    Push.assertNear(2 * (0.0125 + 2000 / 32_000.0), run.moved("S", "B", "ry"));
  }

  /** The first that can yield has its middle 1.2 m from the tip. */
  @Test
  void anElasticSegmentNeverYields() {
    Push.assertNear(
        40_000 / 1.2,
        Push.of(cantilever("0", "as segmented { segments 0.2, 0.4, 0.4  elastic 1 }"), "z", "0.06")
            .at(0, 0.06));
  }

  /** Its hinges would otherwise go on shortening, far beyond their own length. */
  @Test
  void aCrushedColumnHasCollapsed() {
    Run run =
        Run.of(
            "units m, N  plane XZ "
                + Push.span(2)
                + """
        material S steel { fy 300 MPa }  material K kentpark { fc 30 MPa }  support B z, ry
        section R rc { depth 0.4  width 0.4  concrete K  cage 2, 2 inset 0.05 size 0.02 of S }
        member C from A to B section R as fibrehinge { at 0  geometry linear }
        load P { force B x -1 }
        analysis Push pushover { apply P  control B x  to -0.99  step 0.03 }""");
    assertEquals("collapsed", run.summary("Push").get("status").getAsString());
    Push.assertNear(-0.42, run.moved("Push", "B", "x"));
  }

  private static String plain(String settings) {
    return "plane XZ "
        + Push.span(2)
        + """
        material M elastic { E 200 GPa  G 80 GPa }
        section S general { A 1600 mm2  Iy 1.6e7 mm4  Iz 1.6e7 mm4  J 1e7 mm4  Ay 800 mm2
        Az 800 mm2  material M }
        member C from A to B section S as elastic { geometry linear"""
        + "  "
        + settings
        + " }\n";
  }

  /** The flexibility at the tip is L^3 kjj / (E I (kii kjj - kij^2)), and shear adds L / G As. */
  @Test
  void anElasticBeamWithStiffnessFactors() {
    Push.assertNear(
        1000,
        Push.after(plain("shear flexible"), "force B x -1e5", "z", "0.001").at(0, 0.864583e-3));
    Push.assertNear(
        3.2e6 * (7 * 3 - 4) / (8 * 3),
        Push.of(plain("factors 7, 3, 2"), "z", "0.001").slope(0, 0, 0.001));
    // Twice as stiff all along, it deflects by half of w L^4 / 8 E I.
    Run run =
        Run.of(
            "units m, N\n"
                + plain("factors 8, 8, 4")
                + "load P { line C z 1000 }  analysis S static { apply P }");
    Push.assertNear(1000 * 16 / (16 * 3.2e6), run.moved("S", "B", "z"));
  }

  /** The slip adds to the beam's 1 / 1.2e6. */
  @Test
  void aShearHingeYields() {
    Push push =
        Push.of(
            plain("start V")
                + "connection V shear { law L }  law L pinching { stiffness 6e6, 6e5, 0 "
                + " strength 6000, 9000  negative 3000, 4000 }",
            "z",
            "0.03, -0.03");
    Push.assertNear(1e6, push.slope(0, 0, 0.003));
    Push.assertNear(4e5, push.slope(0, 0.009, 0.012));
    Push.assertNear(9000, push.at(0, 0.03));
    Push.assertNear(-4000, push.at(1, -0.03));
  }

  /**
   * A bar of stiffness 1e8 pulls out 0.2 m from a face of stiffness 4e8, so the joint turns with
   * 0.04 / (1 / 1e8 + 1 / 5e8). Its strength is that of the bar, and it lengthens as it turns.
   */
  @Test
  void barsPullOutOfAJoint() {
    Push push =
        Push.of(
            plain("start J")
                + """
        law Bar pinching { stiffness 1e8, 0  strength 1e5 }  law Face gap { stiffness 4e8
        acts compression }
        connection J fibres { springs (0, 0.1), (0, -0.1) law Bar
        springs (0, 0.1), (0, -0.1) law Face }""",
            "z",
            "0.05");
    Push.assertNear(1 / (1 / 1.2e6 + 4 * 1.2e-8 / 0.04), push.slope(0, 0, 0.005));
    Push.assertNear(1e4, push.at(0, 0.05));
    Push.assertNear(
        -0.1 * push.last("hinge-actions", "rotation_y") - 2e-4,
        push.last("hinge-actions", "elongation"));
  }

  /** The beam keeps V = 30 and M = 30. Its node takes 0.6 V = 18, and 30 + 0.5 * 18. */
  @ParameterizedTest
  @ValueSource(strings = {"line C z -10 between 0.5, 6.5", "clamping C { Vz -30, 30  My 30 }"})
  void liveLoadIsReducedAtTheNodes(String load) {
    Run run =
        Run.of(
            "units m, N\n"
                + plain("rigid 0.5").replace("(2.0,", "(7,")
                + "support B fixed  load Live { "
                + load
                + " reduce C to 60 % }  analysis S static { apply Live }");
    Push.assertNear(30, run.value("S", "member-forces", "My", "C"));
    Push.assertNear(-30, run.value("S", "member-forces", "Vz", "C"));
    Push.assertNear(18, run.value("S", "reactions", "z", "A"));
    Push.assertNear(-39, run.value("S", "reactions", "ry", "A"));
  }

  /**
   * Simple beams of 6 m. The steel one has Mp = 300 kN m. The concrete one sags under 2000 mm2 x
   * 400 MPa x (450 mm - 44 mm) = 324 kN m, and has no bars to hog with.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Steel    | 0, 1         | point M z -220 at 2 m | false
          Steel    | 0, 1         | point M z -235 at 2 m | true
          Steel    | 0, 1 / 3, 1  | point M z -260 at 2 m | false
          Steel    | 0, 1         | point M y 120 at 2 m  | true
          Steel    | 0, 1         | line M z -66 kN/m     | false
          Steel    | 0, 1         | line M z -69 kN/m     | true
          Steel    | 0.5          | line M z -75 kN/m     | false
          Steel    | 0, 1         | line M z -60 kN/m  force B x -3000 | true
          Concrete | 0, 1         | line M z -71 kN/m     | false
          Concrete | 0, 1         | line M z -76 kN/m     | true
          Concrete | 0, 1         | line M z 10 kN/m      | true
          """)
  void aSpanThatCannotYieldDrawsAWarning(String section, String at, String load, boolean warns) {
    Run run =
        Run.of(
            """
            units mm, kN, MPa
            material S steel { fy 300  hardening 0.05 }  material Bar steel { fy 400 }
            material C concrete { fc 30 }
            section Steel rectangle { depth 200  width 100  material S }
            section Concrete rc {
              depth 500  width 300  concrete C  bars (-100, -200), (100, -200) area 1000 of Bar
            }
            node A at (0, 0, 0)  node B at (6000, 0, 0)  support A x, y, z, rx  support B y, z
            member M from A to B section %s as fibrehinge { at %s  geometry linear }
            load P { %s }  analysis S static { apply P }
            """
                .formatted(section, at, load));
    assertEquals(warns, run.err().contains("pass its strength"), run.err());
  }
}
