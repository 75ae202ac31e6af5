package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.kinds.MemberSite;
import org.hingeworks.mechanics.element.Element;
import org.hingeworks.mechanics.element.MemberDesign;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.numerics.dense.Vectors;
import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Sample;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Solids against closed forms and the results that Chi and Powell print. */
class SolidTest {
  private static final String REPORT = "Chi and Powell 1973";
  private static final String ITERATIONS = "iterations";
  private static final String STIFFNESSES = "factorizations";
  private static final String SQUARE =
      """
      units m, MN, MPa  plane XZ
      node A at (0, 0, 0)  node B at (1, 0, 0)  node C at (1, 0, 1)  node D at (0, 0, 1)
      member E from A to C as solid { corners B, D  material S  thickness 1  OPTIONS }
      """;
  private static final String PULLED =
      """
      support A, B z  support A, D x
      load Axial { edge D, C -100 }  load Hoop { edge B, C -100 }
      """;

  private static String square(String material, String options) {
    return SQUARE.replace("OPTIONS", options) + "material S " + material + "\n";
  }

  /** Extrapolates the first two steps with plastic flow back to where it began. */
  private static double yieldStress(Run run, String analysis) {
    double[] flow = run.history(analysis, "solids", "plastic_strain", "E");
    double[] stress = run.history(analysis, "solids", "stress_x", "E");
    int i =
        IntStream.range(0, flow.length)
            .filter(k -> flow[k] > flow[0] + 1e-8)
            .findFirst()
            .orElseThrow();
    return (stress[i] - (flow[i] - flow[0]) * (stress[i + 1] - stress[i]) / (flow[i + 1] - flow[i]))
        / 100;
  }

  @ParameterizedTest
  @ValueSource(strings = {"parallel", "kinematic"})
  void theThinCylinderYieldsAsPrinted(String rule) {
    Run run =
        Run.of(
            square("steel { E 100 GPa * 30 / 36  fy 100  hardening 1 / 11 }", "rule " + rule)
                + PULLED
                + """
                for k in 0..3 {
                  analysis Pull[k] static { apply Axial  factor 1 + k / 4  steps 2 }
                  analysis Off[k] static after Pull[k] { apply Axial  factor -1 - k / 4  steps 1 }
                  analysis Up[k] static after Off[k] { apply Hoop  factor 1.2  steps 60 }
                  analysis Down[k] static after Off[k] { apply Hoop  factor -1.2  steps 60 }
                  analysis On[k] static after Off[2] { apply Hoop  factor 0.8 + k / 5  steps 100 }
                  analysis Back[k] static after On[k] { apply Hoop  factor -2.1  steps 70 }
                }
                """);
    double[][] printed = {
      {1, 0.85, 0.65, 0.39}, {-1, -1.10, -1.15, -1.14}, {-1.05, -0.90, -0.74, -0.56}
    };
    for (int i = 0; i < 12; i++) {
      String analysis = List.of("Up", "Down", "Back").get(i / 4) + "[" + i % 4 + "]";
      double expected = printed[i / 4][i % 4];
      new Reference("Thin cylinder, " + rule, REPORT)
          .check(
              "Hoop yield stress, " + analysis,
              expected,
              yieldStress(run, analysis),
              1 / Math.abs(expected));
    }
  }

  /** With the plastic front at c, p / k = 2 ln c + 1 - c^2 / 4, and 2 G u(b) / k = 0.7 c^2. */
  @Test
  void theThickCylinder() {
    Run run =
        Run.of(
            """
            units m, MN, MPa  plane XZ  hold z
            material S steel { E 86658  fy 200  hardening 0 }
            members as solid { material S  state axisymmetric  criterion tresca }
            mesh W { corners (1, 0, 0), (2, 0, 0), (2, 0, 0.1), (1, 0, 0.1)  divisions 10, 1 }
            load P { edge W.N[0, *] 100 }
            analysis Up static { apply P  factor 1.25  steps 25 }
            analysis Off static after Up { apply P  factor -1.25 }
            analysis Down static after Off { apply P  factor -1.25  steps 25 }
            analysis Back static after Down { apply P  factor 1.25 }
            analysis Burst pushover { apply P  control W.N[10, 0] x  to 0.006  steps 30 }
            """);
    assertFalse(run.err().contains("differ"), run.err());
    double scale = 86658 / 1.3 / 100;
    double[] up = run.history("Up", "displacements", "x", "W.N[10, 0]");
    Reference exact = new Reference("Thick cylinder, Tresca", "Closed form");
    exact.check("2 G u / k a at p = 0.75 k", 0.7, scale * up[15], 1);
    exact.check("At p = k", 0.7 * 1.1957 * 1.1957, scale * up[20], 1);
    exact.check("At p = 1.25 k", 1.5807, scale * up[25], 1);
    exact.check("Unloaded", 0.4140, scale * run.moved("Off", "W.N[10, 0]", "x"), 1);
    exact.check("Unloaded from -1.25 k", -0.4140, scale * run.moved("Back", "W.N[10, 0]", "x"), 1);
    exact.check(
        "Collapse, p / k", 2 * Math.log(2), Series.last(run.curve("Burst", "load_factor")), 1);
  }

  /** The report: half of the wall is plastic at 1.25 k, and the two criteria nearly coincide. */
  @ParameterizedTest
  @CsvSource({"tresca, 200, 1", "mises, 173.205, 3"})
  void halfOfTheThickWallYields(String criterion, double strength, double percent) {
    Run run =
        Run.of(
            "material S steel { E 86658  hardening 0  fy "
                + strength
                + " }\nmembers as solid { material S  state axisymmetric  criterion "
                + criterion
                + """
                 }
                units m, MN, MPa  plane XZ  hold z
                mesh W { corners (1, 0, 0), (2, 0, 0), (2, 0, 0.1), (1, 0, 0.1)  divisions 10, 1 }
                load P { edge W.N[0, *] 125 }  analysis A static { apply P  steps 25 }
                """);
    double[] flows = run.column("A", "solids", "plastic_strain");
    assertEquals(flows.length / 2, Arrays.stream(flows).filter(flow -> flow > 0).count());
    double moved = 86658 / 1.3 / 100 * run.moved("A", "W.N[10, 0]", "x");
    assertEquals(1.5807, moved, 1.5807 * percent / 100);
  }

  /** Returns a strain at 44.44 degrees, between the two points of the knuckle's fourth ring. */
  private static double knuckle(Run run, int layer, boolean hoop, int step) {
    double meet = Math.asin(10 / 22.0);
    double[] angles = new double[2];
    double[] strains = new double[2];
    for (int i = 0; i < 2; i++) {
      String place = (i + 1) + " " + layer;
      ToDoubleFunction<String> read =
          column -> run.history("Press", "solids", column, "Knuckle.E[3, 0]", place)[step];
      angles[i] = meet + (Math.PI / 2 - meet) * (3.5 + (i - 0.5) / Math.sqrt(3)) / 12;
      double along = meet + (Math.PI / 2 - meet) * 3.5 / 12;
      double c = Math.cos(along);
      double s = Math.sin(along);
      strains[i] =
          hoop
              ? read.applyAsDouble("strain_across")
              : c * c * read.applyAsDouble("strain_x")
                  + s * s * read.applyAsDouble("strain_z")
                  - s * c * read.applyAsDouble("strain_shear");
    }
    return 100 * Series.at(Math.toRadians(44.44), angles, strains);
  }

  @Test
  void theTorisphericalHead() {
    Run run = Examples.run("vessel-head");
    double[] inside = {0.1232303, 0.1555783, 0.2024652, 0.2672337, 0.3781277, 0.6025427};
    Reference printed = new Reference("Torispherical head", REPORT);
    for (int i = 0; i < inside.length; i++) {
      printed.check(
          "Meridional strain inside at " + (215 + 43 * i) + " psi, %",
          inside[i],
          knuckle(run, 1, false, 5 + i),
          i < 4 ? 3 : 7);
    }
    printed.check("Hoop strain inside at 344 psi, %", -0.1191039, knuckle(run, 1, true, 8), 3);
    printed.check("Hoop strain outside at 344 psi, %", -0.1092558, knuckle(run, 8, true, 8), 3);
    Examples.assertBalanced(run, "Press");
    printed.check(
        "Meridional strain outside at 344 psi, %", -0.0750534, knuckle(run, 8, false, 8), 3);
    // It first yields at 0.22 ksi, and the wall is plastic right through at 0.387 ksi.
    double[] inner = run.history("Press", "solids", "mises", "Knuckle.E[3, 0]", "2 1");
    printed.check("First yield, ksi", 0.22, 0.172 * 40.197 / inner[4], 3);
    IntPredicate through =
        step ->
            IntStream.range(0, 24)
                .anyMatch(
                    at ->
                        IntStream.rangeClosed(1, 8)
                            .allMatch(layer -> hasFlowed(run, at, layer, step)));
    assertFalse(through.test(8));
    assertTrue(through.test(9));
  }

  private static boolean hasFlowed(Run run, int station, int layer, int step) {
    String ring = "Knuckle.E[" + station / 2 + ", 0]";
    String place = (station % 2 + 1) + " " + layer;
    return run.history("Press", "solids", "plastic_strain", ring, place)[step] > 0;
  }

  /** The report's converged procedures agree within 4 %, but for 2, which it gave up on. */
  @Test
  void allProceduresSolveThePerforatedStrip() {
    Run run = Run.of(Examples.file("perforated-strip"));
    double converged = atTheHole(run, "Method[8]");
    for (int n = 1; n <= 13; n++) {
      double share = n == 4 ? 0.15 : 0.04;
      assertEquals(converged, atTheHole(run, "Method[" + n + "]"), share * converged, "No. " + n);
    }
    // In Table 7.2 a mixed procedure forms fewer stiffnesses than Newton's, or as many, and takes
    // fewer iterations than the constant one.
    for (int newton : new int[] {1, 5, 8, 11}) {
      List<String> three =
          IntStream.range(0, 3).mapToObj(i -> "Method[" + (newton + i) + "]").toList();
      assertTrue(count(run, three.get(2), STIFFNESSES) <= count(run, three.get(0), STIFFNESSES));
      assertTrue(2 * count(run, three.get(2), ITERATIONS) < count(run, three.get(1), ITERATIONS));
    }
  }

  private static double atTheHole(Run run, String analysis) {
    return run.value(analysis, "solids", "strain_z", "Side.E[0, 0]", "1 1") * 7000 / 24.3;
  }

  private static int count(Run run, String analysis, String what) {
    return run.summary(analysis).get(what).getAsInt();
  }

  private static Run strip(String options, String analysis) throws IOException {
    String model = Files.readString(Examples.file("perforated-strip"));
    return Run.of(
        model
                .substring(0, model.indexOf("analysis "))
                .replace("thickness 1", "thickness 1 " + options)
            + analysis);
  }

  /** With this tolerance, the frozen tangent of one step is too soft at a point that unloads. */
  @Test
  void aFrozenStiffnessThatMakesNoHeadwayIsFormedAnew() throws IOException {
    Run run =
        strip(
            "",
            """
            analysis First static { apply Half  steps 1 }
            analysis A static after First { apply Half  steps 5
              strategy { procedure 10  unbalance 0.01  freeze 30  iterations 20  failure stop } }
            """);
    assertEquals(0, count(run, "A", "step_cuts"));
  }

  /**
   * Tables 7.5 and 7.6: type 2 is the fastest, types 4, 5 and 7 are much slower, and the strains
   * rise in the order 7, 4, 5, 2, 3. In Table 7.3 the Q4 is the stiffer.
   */
  @Test
  void theSevenWaysOfFindingTheState() throws IOException {
    List<String> modes = List.of("elastic", "mixed", "tangent");
    int[] cycles = new int[8];
    double[] strains = new double[8];
    for (int type = 1; type <= 7; type++) {
      Run run =
          strip(
              "update rk4  modes " + (type == 7 ? "none" : modes.get((type - 1) % 3)),
              "analysis A static { apply Half  factor 2  strategy { procedure 1  unbalance 0.01"
                  + (type < 4 ? "  state 1" : "")
                  + "  failure stop } }");
      cycles[type] = count(run, "A", ITERATIONS);
      strains[type] = atTheHole(run, "A");
      assertEquals(0, run.summary("A").get("balance_error").getAsDouble(), 1e-4);
    }
    String found = Arrays.toString(cycles) + Arrays.toString(strains);
    assertTrue(IntStream.of(1, 3, 4, 5, 6, 7).allMatch(t -> cycles[t] > cycles[2]), found);
    assertTrue(IntStream.of(4, 5, 7).allMatch(t -> cycles[t] > 1.5 * cycles[2]), found);
    assertEquals(
        List.of(7, 4, 5, 2, 3),
        Stream.of(2, 3, 4, 5, 7).sorted(Comparator.comparing(t -> strains[t])).toList(),
        found);
  }

  /** Returns a unit square of a perfectly plastic steel with G = 1e11 and k = 1e8. */
  private static Element unitSquare(Object... options) {
    MemberSite site =
        new MemberSite(
            Vector3.ZERO, new Vector3(1, 0, 1), Vector3.Y, List.of(Vector3.X, Vector3.Z));
    Material steel =
        Sample.of("steel", "E", 2.6e11, "fy", Math.sqrt(3) * 1e8, "hardening", 0.0)
            .create(Category.MATERIAL, Material.class);
    return Sample.of("solid", "site", site, "material", steel, "thickness", 1.0, "modes", "none")
        .and(options)
        .create(Category.MEMBER, MemberDesign.class)
        .undivided();
  }

  /** Returns the motion of its corners for a uniform strain. */
  private static double[] strained(double x, double z, double shear) {
    return new double[] {0, 0, x, 0, shear, z, x + shear, z};
  }

  private static double[] firstPoint(Element solid) {
    double[] values = new double[13];
    solid.readouts().get(0).reader().read(values, 0);
    return values;
  }

  /**
   * After yield in tension, shear alone gives tau / k = tanh(G gamma / k), and the normal deviator
   * falls as its sech. Returns the larger error at G gamma = k.
   */
  private static double shearError(String update, int intervals) {
    Element solid = unitSquare("state", "strain", "update", update, "intervals", intervals);
    for (double shear : new double[] {0, 1e-3}) {
      assertTrue(solid.update(new Posed(strained(5e-4, -5e-4, shear)), new double[8]));
      solid.commit();
    }
    double[] values = firstPoint(solid);
    return Math.max(
        Math.abs(values[6] / 1e8 - Math.tanh(1)), Math.abs(values[3] / 1e8 - 1 / Math.cosh(1)));
  }

  /** Without hardening Cep is symmetric, and a strain along a normal a of the surface is free. */
  @ParameterizedTest
  @CsvSource({"update, return", "update, rk4", "criterion, tresca"})
  void theTangentHasNoStiffnessAlongItsNormals(String option, String word) {
    boolean edge = word.equals("tresca");
    Element solid = unitSquare(option, word);
    assertTrue(solid.update(new Posed(strained(4e-3, -1e-3, edge ? 0 : 3e-3)), new double[8]));
    double[] k = new double[64];
    solid.tangent(k);
    double[] s = firstPoint(solid);
    // Tension along x lies on the edge between Tresca's facets sx - 0 and sx - sz.
    List<double[]> normals =
        edge
            ? List.of(strained(1, 0, 0), strained(1, -1, 0))
            : List.of(strained((2 * s[3] - s[4]) / 1e8, (2 * s[4] - s[3]) / 1e8, 6 * s[6] / 1e8));
    for (int i = 0; i < 8; i++) {
      for (double[] normal : normals) {
        assertEquals(0, Vectors.dot(Arrays.copyOfRange(k, 8 * i, 8 * i + 8), normal), 1e3);
      }
      for (int j = 0; j < i; j++) {
        assertEquals(k[8 * i + j], k[8 * j + i], 1e3);
      }
    }
    assertTrue(k[0] > 1e9, "Other strains are still resisted");
  }

  /** A tangent of 0.1136 E takes the thin cylinder to (1 + 0.5 / 0.1136) 36 / 30000. */
  @Test
  void theStrainOfTheThinCylinder() {
    Run run =
        Run.of(
            square("steel { E 100 GPa * 30 / 36  fy 100  hardening 0.1136 }", "rule parallel")
                + PULLED
                + "analysis A static { apply Axial  factor 1.5 }");
    assertEquals(0.00648, run.moved("A", "C", "z"), 5e-6);
  }

  @ParameterizedTest
  @CsvSource({"euler, 1", "rk2, 2", "rk3, 3", "rk4, 4"})
  void explicitRulesHaveAtLeastTheirOrder(String update, int order) {
    double found = Math.log(shearError(update, 32) / shearError(update, 64)) / Math.log(2);
    assertTrue(found > order - 0.2, () -> "The order is " + found);
  }

  /** On reversal a parallel material is elastic over twice its first yield stress. */
  @ParameterizedTest
  @CsvSource({"parallel, -0.5", "isotropic, -1.5"})
  void aCurveAndItsReversal(String rule, double reverse) {
    Run run =
        Run.of(
            square(
                    "multilinear { strains 0.001, 0.003, 0.023  stresses 100, 140, 240 }",
                    "rule " + rule)
                + PULLED
                + "analysis Up static { apply Hoop  factor 1.5 }\n"
                + "analysis Back static after Up { apply Hoop  factor -3.2  steps 31 }");
    assertEquals(0.005, run.moved("Up", "C", "x"), 1e-7);
    assertEquals(reverse, yieldStress(run, "Back"), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "modes none  thickness 1",
    "thickness 1",
    "state axisymmetric",
    "state strain  thickness 1"
  })
  void aDistortedPatchHasUniformStress(String options) {
    Run run =
        Run.of(
            "members as solid { material S  "
                + options
                + " }\n"
                + """
                units m, MN, MPa  plane XZ
                material S elastic { E 1000 }
                for i in 0..2, j in 0..2 {
                  node N[i, j] at (1 + i + (i * j == 1 ? 0.3 : 0), 0, j - (i * j == 1 ? 0.2 : 0)) }
                for i in 0..1, j in 0..1 {
                  member E[i, j] from N[i, j] to N[i + 1, j + 1] {
                    corners N[i + 1, j], N[i, j + 1] } }
                support N[*, 0] z
                load P { edge N[*, 2] 5 }
                analysis A static { apply P  steps 1 }
                """
                + (options.contains("axi") ? "" : "support N[0, 0] x"));
    for (double stress : run.column("A", "solids", "stress_z")) {
      assertEquals(-5, stress, 1e-5);
    }
  }

  /** A moment of 1 on a unit square bends it by M L^2 / 2 E I. */
  @Test
  void innerModesAreExactInBending() {
    Run run =
        Run.of(
            square("elastic { E 1000 }", "")
                + "support A x, z  support D x  load M { force B x 1  force C x -1 }\n"
                + "analysis A static { apply M  steps 1 }");
    assertEquals(6e-3, run.moved("A", "B", "z"), 1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "steel { fy 300 } | criterion tresca | does not harden",
        "concrete { fc 30 } | gauss 2, 2 | cannot follow",
        "elastic { E 1000 } | rule parallel | never yields",
        "steel { fy 300 } | intervals 4 | explicit",
        "steel { fy 300 } | state axisymmetric | no thickness"
      })
  void refusals(String material, String options, String message) {
    Run.attempt(square(material, options)).expect(2, message);
  }

  @Test
  void twoMeshesCarryTheirWeightAndWater() {
    Run run = Examples.run("tapered-wall");
    assertEquals(10 * 5.2 * 5.2 / 2 * 0.25, Series.last(run.curve("Full", "base_shear_x")), 1e-3);
    assertEquals(2.4 * 9.80665 * 18 * 0.25, Series.last(run.curve("Full", "base_vertical")), 1e-3);
  }

  @Test
  void aDiagonalIsNoEdge() {
    Run.attempt(square("steel { fy 300 }", "") + "load P { edge A, C 1 }").expect(2, "free edge");
  }

  /**
   * Two triangles and a quadrilateral make a plate 2 by 1, which is pulled by 100 MPa. Any sound
   * mesh has the uniform stress, and the strains of Hooke's law.
   */
  @Test
  void trianglesPassThePatchTest() {
    String plate =
        """
        units m, kN, MPa  plane XZ
        material S elastic { E 200000  poisson 0.25  density 8000 kg/m3 }
        node A at (0, 0, 0)  node B at (1.2, 0, 0)  node C at (2, 0, 0)
        node D at (0, 0, 1)  node E at (0.7, 0, 1)  node F at (2, 0, 1)
        members as solid { material S  thickness 0.01 }
        member Quad from A to E { corners B, D }
        member Low from B to F { corners C }
        member High from B to F { corners E }
        support A pinned  support D x
        load Pull { edge C, F -100 }  load Own { self weight }
        analysis Pull static { apply Pull }  analysis Own static { apply Own }
        """;
    Run run = Run.of(plate);
    for (double stress : run.column("Pull", "solids", "stress_x")) {
      assertEquals(100, stress, 1e-4);
    }
    assertEquals(2 * 100 / 2e5, run.moved("Pull", "F", "x"), 1e-9);
    assertEquals(-0.25 * 100 / 2e5, run.moved("Pull", "F", "z"), 1e-9);
    double weight = 8 * 9.80665 * 0.02;
    assertEquals(weight, run.value("Own", "reactions", "z", "A"), 1e-6);
    assertEquals(weight, run.value("Own", "reactions", "x", "A"), 1e-6);
    Run.command("report", run.folder()).expect(0);
    Run.attempt(plate.replace("corners C }", "corners C  modes mixed }"))
        .expect(2, "no inner modes");
    Run.attempt(plate.replace("B to F { corners C", "A to C { corners B")).expect(2, "on one line");
  }
}
