package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.Freedom;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** FRAME3D and the methods of IABSE 1988 against closed forms. Units are mm and N. */
class FrameMethodsTest {
  private static final String BAR =
      """
    units mm, N, MPa  plane XZ
    material S steel { E 200000  fy 300 }
    section R rectangle { depth 100  width 60  material S }
    node A at (0, 0, 0)  node B at (2000, 0, 0)  support A fixed
    member G from A to B section R\
    """;
  private static final double EI = 1e12;
  private static final double PLASTIC = 4.5e7;
  private static final String GO = "\nanalysis A static { apply P  tolerance 1e-8 }";

  private static void near(double expected, double found, double share) {
    assertEquals(expected, found, Math.abs(expected) * share);
  }

  @ParameterizedTest
  @CsvSource({"0, 4, 2", "-4, 3.43611, 2.15193", "4, 4.50756, 1.88149"})
  void stabilityFunctions(double load, double a, double b) {
    Run run =
        Run.of(
            BAR
                + " as plastichinge { shear rigid } support B z, ry\n"
                + "load P { displace A ry 1e-4 rad  force B x "
                + load * EI / 4e6
                + " }"
                + GO);
    near(a, run.value("A", "reactions", "ry", "A") / 5e4, 1e-4);
    near(b, run.value("A", "reactions", "ry", "B") / 5e4, 1e-4);
  }

  /** The shear area of a rectangle is 5 / 6, so this G gives 12 E I / (G As L^2) = 0.2. */
  @ParameterizedTest
  @CsvSource({"0, 3.5, 1.5", "-4, 2.99739, 1.71321", "4, 3.94668, 1.32061"})
  void stabilityFunctionsWithShear(double load, double a, double b) {
    Run run =
        Run.of(
            BAR.replace("fy 300", "fy 300  G 3000")
                + " as plastichinge support B z, ry\n"
                + "load P { displace A ry 1e-4 rad  force B x "
                + load * EI / 4e6
                + " }"
                + GO);
    near(a, run.value("A", "reactions", "ry", "A") / 5e4, 2e-3);
    near(b, run.value("A", "reactions", "ry", "B") / 5e4, 2e-3);
  }

  @Test
  void oneElementSwaysAndBucklesExactly() {
    String model =
        BAR.replace("fy 300", "fy 2000") + " as plastichinge { shear rigid  geometry pdelta }";
    near(
        (Math.tan(1) - 1) * 8e9 / EI,
        Run.of(model + " load P { force B x -250000 z 1 }" + GO).moved("A", "B", "z"),
        1e-4);
    Run pinned =
        Run.of(
            model
                + " support B z, ry\n"
                + "load P { displace A ry 1e-4 rad  force B x -pi^2 * 250000 }"
                + GO);
    for (String node : List.of("A", "B")) {
      near(2.46740, pinned.value("A", "reactions", "ry", node) / 5e4, 1e-4);
    }
  }

  @Test
  void stiffPanelsInSpaceAreRigidZones() {
    String model =
        """
    units mm, N, MPa  material S steel { fy 300 }
    section R box { depth 300  width 300  thickness 9  material S }
    node A at (0, 0, 0)  node B at (0, 0, 3000)  support A fixed
    node T[0] at (3000, 0, 3000)  node T[1] at (0, 3000, 3000)
    load P { line G[*] z -12  force T[0] y 2e4 }
    member C from A to B section R { rigid 0, zone }
    for i in 0..1 { member G[i] from B to T[i] section R { rigid zone, 0 } }
    """
            + GO;
    Run rigid = Run.of(model + " param zone = 150 mm");
    Run panels = Run.of(model + " param zone = 0 mm  joint J at B as panelzone { moduli 1e10 }");
    for (String direction : List.of("x", "y", "z")) {
      near(rigid.moved("A", "T[1]", direction), panels.moved("A", "T[1]", direction), 1e-4);
    }
  }

  /** All bars slip alike, so the forces on the slips sum to the bond stress times their surface. */
  @Test
  void theBondLawInACycle() {
    Element member =
        MethodSamples.members()
            .filter(sample -> sample.kind().equals("bondslip"))
            .findFirst()
            .orElseThrow()
            .and("rigid", List.of(0.0), "divisions", 1, "through", List.of("start", "end"))
            .create(Category.MEMBER, MemberDesign.class)
            .mesh(List.of())
            .elements()
            .get(0);
    List<Freedom> freedoms = member.freedoms();
    IntPredicate slips = i -> freedoms.get(i).name().startsWith("slip");
    double[][] path = {{0.1, 3.92}, {1.1, 5.88}, {0, -0.49}, {0.5, 0.49 + 0.245}, {1.1, 5.88}};
    for (double[] point : path) {
      double[] forces = new double[freedoms.size()];
      member.update(
          new Posed(
              IntStream.range(0, forces.length)
                  .mapToDouble(i -> slips.test(i) ? point[0] / 1e3 : 0)
                  .toArray()),
          forces);
      member.commit();
      near(
          point[1] * 1e6 * 6 * Math.PI * 0.025 * Math.sqrt(8),
          IntStream.range(0, forces.length).filter(slips).mapToDouble(i -> forces[i]).sum(),
          1e-6);
    }
  }

  /** A floor with m = J = 1 stands 0.1 off springs of 1 in sway and twist. */
  @Test
  void anEccentricFloor() {
    Run run =
        Run.of(
            """
    units m, N, s  hold x, z, rx, ry
    node O at (0, 0, 0)  node A at (0, 0, 0)  node B at (0.1, 0, 0)  support O fixed
    law K linear { stiffness 1 }  connection T linear { stiffness 1 }
    member S from O to A as spring { y K  rz T }
    member W from A to B as wing { GA 1e5 }
    mass B 1 kg along y  mass B 1 kg*m2 along rz  analysis M modal { modes 2 }
    """);
    assertArrayEquals(
        new double[] {0.95125, 1.05125},
        Arrays.stream(run.column("M", "modes", "period")).map(t -> 2 * Math.PI / t).toArray(),
        1e-4);
  }

  /** With k = 0.3 E I / L, and rotations of half of Mp L / E I. */
  @ParameterizedTest
  @CsvSource({"0, 1.069767, 0.534884", "1, 1.095238, 1.095238"})
  void hingeStates(int both, double start, double end) {
    Run run =
        Run.of(
            BAR
                + " as plastichinge { shear rigid  hardening 1 / 21 } support B z, ry\n"
                + "load P { displace A ry 0.045 rad  displace B ry "
                + 0.045 * both
                + " rad }"
                + GO);
    near(start, run.value("A", "reactions", "ry", "A") / PLASTIC, 1e-4);
    near(end, run.value("A", "reactions", "ry", "B") / PLASTIC, 1e-4);
  }

  /** The fibres of an end segment yield at its middle, 1.5 % of the length from the support. */
  @ParameterizedTest
  @CsvSource({"plastichinge, hardening 0, 1", "elastofiber, segment 0.03, 0.985"})
  void aCantileverCollapses(String kind, String option, double lever) {
    Run run =
        Run.of(
            BAR.replace("fy 300", "fy 300  hardening 0")
                + " as "
                + kind
                + " { shear rigid  geometry linear  "
                + option
                + " }\n"
                + "load P { force B z 1 }"
                + " analysis A pushover { apply P  control B z "
                + " to 150  steps 30 }");
    near(3 * EI / 8e9 * 5, run.curve("A", "load")[1], 2e-3);
    near(PLASTIC / 2000 / lever, Series.last(run.curve("A", "load")), 5e-3);
  }

  /**
   * Members are nearly rigid in the cruciform, so the panel has V h eta and drifts by gamma h eta.
   */
  @ParameterizedTest
  @CsvSource({"0 deg, web, 20", "90 deg, flanges, 40"})
  void aCruciform(String roll, String panel, double thickness) {
    Run run =
        Run.of(
            "param r = "
                + roll
                + "\n"
                + """
    units mm, N, MPa  plane XZ
    material S steel { E 2e10  G 80000  fy 200 * sqrt(3) }
    section Col H { depth 400  width 400  web 20  flange 20  material S }
    section Gir H { depth 600  width 200  web 10  flange 20  material S }
    members as elastic { geometry linear  warping ignored }
    node O at (0, 0, 2000)
    for i in 0..1 {
      node T[i] at (8000 * i - 4000, 0, 2000)  node U[i] at (0, 0, 4000 * i)
      member G[i] from T[i] to O section Gir
      member C[i] from O to U[i] section Col { roll r }
    }
    joint J as panelzone
    support U[0] pinned  support T[*] z  load P { force U[1] x 1e5 }
    analysis B pushover { apply P  control U[1] x  to 8, 16, 32, 80, 400, 900  steps 9 }
    """
                + GO);
    near(3.2e8, Math.abs(run.value("A", "panel-zones", "moment", "J.O", panel)), 1e-5);
    near(2.66667 * 20 / thickness, run.moved("A", "U[1]", "x"), 1e-3);
    double[] drifts = {8, 16, 32, 80, 400, 900};
    double[] backbone = {0.8780, 1.0205, 1.1725, 1.4378, 2.1354, 2.35};
    for (int i = 0; i < drifts.length; i++) {
      near(
          backbone[i] * 200 * thickness * 600 * 400 / 3200,
          Series.at(drifts[i], run.curve("B", "displacement"), run.curve("B", "load")),
          2e-3);
    }
  }

  @Test
  void panelsYieldFirstInTheMomentFrame() {
    Run with = Examples.run("panel-zones");
    Run without = Examples.run("panel-zones", "--set", "panels=0");
    Examples.assertBalanced(with, "Push");
    assertTrue(with.out().contains("first yield in J.N["), with.out());
    assertTrue(
        Series.last(with.curve("Push", "load")) < Series.last(without.curve("Push", "load")));
  }

  /** Tapered increments add the integral of 1.5 R z (1 - z / 3) dm, with z = 1 - 1 / m. */
  @Test
  void aTwoFlangeCantilever() {
    double yield = 300 * Math.sqrt(6000 * 5e6) / 2000;
    Run run =
        Run.of(
            BAR
                + " as twoflange { slopes 0.01, 0.01  geometry linear }\nload P { force B z "
                + yield
                + " } analysis A static { apply P  factor 1.2  steps 600 }");
    double[] moved = run.history("A", "displacements", "z", "B");
    double elastic = yield * 8e9 / (3 * EI);
    near(elastic, moved[500], 1e-4);
    double integral = (0.4 - Math.log(1.2) - 1 + 1 / 1.2) / 3;
    near(1.2 + 1.5 * 99 * integral, moved[600] / elastic, 0.01);
  }

  @Test
  void twoFlangeBracesBuckle() {
    Run run = Examples.run("two-flange-frame");
    Examples.assertBalanced(run, "Push");
    double[] force = run.history("Push", "member-forces", "N", "B[1]");
    assertTrue(-force[30] < 0.5 * Arrays.stream(force).max().orElseThrow());
  }

  private static String concrete(int size, String kind) {
    return "units mm, N, MPa  plane XZ  material S steel { E 205800  fy 400 }\n"
        + "material K concrete { fc 30 }  node A at (0, 0, 0)  node B at (2000, 0, 0)\n"
        + "section R rc { depth "
        + size
        + " width "
        + size
        + " concrete K  cage 2, 2 inset 50 size 20 of S }\n"
        + "support A fixed  member G from A to B section R as "
        + kind
        + "\n";
  }

  /**
   * A bar that ends freely in strained concrete slips as one that is pulled out: strain / lambda.
   */
  @Test
  void theSlipOfALongBar() {
    Run run =
        Run.of(
            concrete(4000, "bondslip { divisions 100  through start }")
                + "support B x  load P { displace B x -2000 * 100 / 205800 }"
                + GO);
    double lambda = Math.sqrt(4 * 39.2 / (205800 * 20));
    near(
        0.07873 * (1 + Math.exp(-20 * lambda)) / 2,
        Math.abs(run.value("A", "bond", "slip", "G")),
        0.005);
  }

  @Test
  void stiffBondGivesPlaneSections() {
    String push =
        "load P { force B z 1 } analysis A pushover { apply P  control B z  to 8  steps 8 }";
    near(
        Series.last(Run.of(concrete(400, "fibre") + push).curve("A", "load")),
        Series.last(
            Run.of(concrete(400, "bondslip { bond 1e6, 1e5, 1e4  grip 1e3 }") + push)
                .curve("A", "load")),
        0.02);
  }

  @Test
  void barsSlipThroughTheCruciform() {
    Run run = Examples.run("slip-cruciform");
    Examples.assertBalanced(run, "Push");
    // Both beams see one bar at the middle of the joint, in opposite senses.
    double left = run.history("Push", "bond", "slip", "G[0]", "tier 150 mm start 1")[20];
    assertTrue(Math.abs(left) > 0.01);
    near(-left, run.history("Push", "bond", "slip", "G[1]", "tier 150 mm start 1")[20], 0.3);
  }

  /** Three equal masses on bays in shear have the roots 2 sin((2 j - 1) pi / 14). */
  @Test
  void aWingVibratesInShear() {
    Run run =
        Run.of(
            """
    units m, N, s
    for i in 0..3 { node N[i] at (3 * i, 4 * i, 0) }
    for i in 1..3 { member W[i] from N[i - 1] to N[i] as wing { GA 5 } }
    support N[0] fixed  mass N[1..3] 1 kg along x, y  analysis M modal { modes 3 }
    """);
    assertArrayEquals(
        new double[] {0.44504, 1.24698, 1.80194},
        Arrays.stream(run.column("M", "modes", "period")).map(t -> 2 * Math.PI / t).toArray(),
        5e-4);
  }

  @Test
  void stiffWingsGiveTheRigidFloor() throws IOException {
    String model = Files.readString(Examples.file("y-building"));
    // The first mode is a twist, in which the wings hardly shear. The second is a sway.
    ToDoubleFunction<Run> sway = run -> run.value("Modes", "modes", "period", "2");
    double rigid =
        sway.applyAsDouble(Run.of(model + "for k in 1..3 { rigid floor O[k], N[*, *, k] }"));
    near(rigid, sway.applyAsDouble(Examples.run("y-building", "--set", "floor=1e9kN")), 1e-3);
    Run flexible = Examples.run("y-building");
    Examples.assertBalanced(flexible, "Turn");
    assertTrue(sway.applyAsDouble(flexible) > 1.01 * rigid);
  }

  /** At half of the axial capacity, each check is 1 at its own share of the moment. */
  @ParameterizedTest
  @CsvSource({"0.70711, arcsine_check", "0.71887, power_check"})
  void aTubularJoint(double share, String check) {
    Run run =
        Run.of(
            BAR
                + " as elastic { start T  geometry linear }\n"
                + "connection T tubular { axial 1e5  stiffness 1e9, 5e8  capacity 2e5"
                + " strength 1e7, 5e6  secants 1, 0.5 }\n"
                + "load P { force B x 1e5  moment B y "
                + share * 1e7
                + " }"
                + GO);
    near(1, run.value("A", "tubular-joints", check), 1e-4);
    near(1 + 1e5 * 2000 / 1.2e9, run.moved("A", "B", "x"), 1e-4);
    near(0.005 + (share - 0.5) * 0.03 + share * 0.02, run.moved("A", "B", "ry"), 1e-4);
    assertEquals(share > 0.71, run.err().contains("combined forces"));
  }

  /** Out of the plane alone, Eq. 5 is 1 at 0.5^(1 / 1.2), and Eq. 6 where it was in the plane. */
  @ParameterizedTest
  @CsvSource({"0.70711, arcsine_check", "0.56123, power_check"})
  void aTubularJointOutOfItsPlane(double share, String check) {
    Run run =
        Run.of(
            BAR.replace("plane XZ", "")
                + " as elastic { start T  geometry linear }\n"
                + "connection T tubular { axial 1e5  stiffness 1e9, 5e8  capacity 2e5"
                + " strength 1e7, 5e6 }\n"
                + "load P { force B x 1e5  moment B z "
                + share * 5e6
                + " }"
                + GO);
    near(1, run.value("A", "tubular-joints", check), 1e-4);
    near(share * 5e6 * (1 / 5e8 + 2000 / 3.6e11), run.moved("A", "B", "rz"), 1e-4);
  }

  /** Eq. 6 is the surface of a thin tube, m = cos(pi p / 2), with Mp = fy t D^2. */
  @Test
  void aThinPipeOfFibresFollowsTheSecondCheck() {
    Run run =
        Run.of(
            """
            units mm, N, MPa  plane XZ  material S steel { fy 300  hardening 0 }
            section R pipe { diameter 202  thickness 2  material S }
            node A at (0, 0, 0)  node B at (1000, 0, 0)  support A fixed
            member G from A to B section R { geometry linear }
            load N { force B x 0.5 * 300 * pi * 400 }  load M { moment B y 300 * 2 * 200^2 }
            analysis D static { apply N }
            analysis A pushover after D { apply M  control B ry  to 0.3 rad  steps 30 }
            """);
    near(0.70711, Series.last(run.curve("A", "load_factor")), 0.01);
  }

  /** The bars of the paper's portal and cruciform yield at strains of 0.001919 and 0.001828. */
  @ParameterizedTest
  @CsvSource({"394.9, 0.001919", "376.3, 0.001828"})
  void theBarsYieldAndThenHarden(double strength, double strain) {
    Run run =
        Run.of(
            concrete(400, "bondslip { divisions 2  geometry linear }")
                    .replace("fy 400", "hardening 0.01  fy " + strength)
                    .replace("fc 30", "fc 30  fct 0")
                + "support B fixed  load P { displace B x 2000 * "
                + strain
                + " }  analysis A static { apply P  factor 2  steps 4 }");
    double[] stress = run.history("A", "bond", "bar_stress", "G");
    near(strength / 2, stress[1], 5e-4);
    near(strength, stress[2], 5e-4);
    near(strength + 2058 * strain, stress[4], 5e-5);
  }

  @Test
  void theTubularTruss() {
    Examples.assertBalanced(Examples.run("tubular-truss"), "Dead");
  }

  @Test
  void refusals() {
    Run.attempt(BAR + "\njoint J at B as panelzone").expect(2, "no column");
    Run.attempt(BAR.replace("plane XZ", "") + " as twoflange").expect(2, "a plane");
    Run.attempt(BAR + " as bondslip").expect(2, "needs bars");
  }
}
