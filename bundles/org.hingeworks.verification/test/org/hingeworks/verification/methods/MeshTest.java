package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.ModelFile;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The statements mesh, edge and joint. Expected places and forces are plane geometry. */
class MeshTest {
  private static final String HEAD =
      """
      units m, kN, kPa  plane XZ
      material S elastic { E 1e6  poisson 0  density 2 t/m3 }
      members as solid { material S  thickness 0.5 }
      """;
  private static final String BOX = "corners (0, 0, 0), (7, 0, 0), (7, 0, 2), (0, 0, 2) ";
  private static final String WALL = "mesh W { " + BOX + " divisions 3, 2  grading 4, 1 }\n";
  private static final String FRAME =
      """
      units m, kN  material S steel { fy 300 MPa }
      section R box { depth 0.3  width 0.3  thickness 0.01  material S }
      part Bay {
        param first = 0
        for i in 0..1 {
          for k in 0..2 { node N[i, k] at (5 * i, 0, 3 * k) }
          }
        for i in 1 - first..1, k in 1..2 { member C[i, k] from N[i, k - 1] to N[i, k] section R }
        member G from N[0, 1] to N[1, 1] section R
        member Brace from N[0, 1] to N[1, 2] section R
        INSIDE
      }
      for b in 0..1 { place B[b] as Bay at (5 * b, 0, 0) { first 1 - b } }
      """;

  private static PreparedModel flat(String text) {
    Problems problems = new Problems();
    ModelFile file = ModelFiles.read(Path.of("m.frame"), text, problems);
    PreparedModel model = Preparation.prepare(file, List.of(), problems);
    assertEquals(List.of(), problems.list());
    return model;
  }

  private static void assertAt(PreparedModel model, String node, double x, double z) {
    assertEquals(0, model.node(node).position().minus(new Vector3(x, 0, z)).length(), 1e-12, node);
  }

  /** Lengths of 1, 2 and 4 fill the 7 m. */
  @Test
  void gradingIsGeometric() {
    PreparedModel model = flat(HEAD + WALL);
    assertEquals(12, model.nodes().size());
    assertEquals(6, model.members().size());
    assertAt(model, "W.N[1, 0]", 1, 0);
    assertAt(model, "W.N[2, 1]", 3, 1);
  }

  /** The second arc is given by a point, and runs through three quarters of a circle. */
  @Test
  void arcsMapARing() {
    PreparedModel model =
        flat(
            HEAD
                + """
                mesh A { corners (1, 0, 0), (3, 0, 0), (0, 0, 3), (0, 0, 1)  divisions 2, 3
                  arc 2 centre (0, 0, 0)  arc 4 centre (0, 0, 0) }
                mesh B { corners (0, 0, 1), (0, 0, 3), (3, 0, 0), (1, 0, 0)  divisions 2, 9
                  arc 2 through (0, 0, -3)  arc 4 through (-1, 0, 0) }
                """);
    assertEquals(3 * 12, model.nodes().size());
    assertAt(model, "A.N[1, 1]", Math.sqrt(3), 1);
    assertAt(model, "B.N[1, 4]", -Math.sqrt(3), -1);
  }

  @Test
  void aMeshTurnsWithItsPartAndSharesOnlyThereIfThatIsApart() {
    PreparedModel model =
        flat(
            HEAD.replace("plane XZ", "")
                + "part P { node A at (0, 0, 2)\n"
                + WALL
                + "} for k in 0..1 { place Q[k] as P at (0, 0, 2 * k) turned 180 deg * k apart }\n"
                + "tie Q.A[0], Q.W.N[1, 0, 0]");
    assertEquals(24, model.nodes().size());
    assertAt(model, "Q.W.N[1, 2, 1]", -3, 3);
  }

  private static double sum(PreparedModel model, Direction along, ToDoubleFunction<Vector3> lever) {
    return model.load("P").nodal().stream()
        .filter(force -> force.direction() == along)
        .mapToDouble(force -> force.value() * lever.applyAsDouble(force.node().position()) / 1e3)
        .sum();
  }

  /** Water 1.5 m deep gives w h^2 t / 2, at a third of its depth. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "edge W.N[0, *] 10 | X | 10 | 1",
        "edge W.N[3, *] 10 | X | -10 | 1",
        "edge W.N[0, *] 10 kN/m3 below 1.5 | X | 5.625 | 0.5",
        "edge W.N[*, 2] 4 along x | X | 14 | 2",
        "self weight | Z | -137.2931 | 1"
      })
  void resultants(String load, Direction along, double force, double height) {
    PreparedModel model = flat(HEAD + WALL + "load P { " + load + " }");
    assertEquals(force, sum(model, along, at -> 1), 1e-9);
    assertEquals(force * height, sum(model, along, Vector3::z), 1e-9);
  }

  /** By Pappus, a ring from r = 0 to 7 has its mass at a mean radius of 14 / 3. */
  @Test
  void theWeightOfARing() {
    PreparedModel model =
        flat(HEAD.replace("thickness 0.5", "state axisymmetric") + WALL + "load P { self weight }");
    double weight = -2 * 9.80665 * Math.PI * 49 * 2;
    assertEquals(weight, sum(model, Direction.Z, at -> 1), 1e-8);
    assertEquals(weight * 14 / 3, sum(model, Direction.Z, Vector3::x), 1e-8);
  }

  /** A bar sinks by rho g L^2 / 2 E, and its first period is 4 L / sqrt(E / rho). */
  @Test
  void aColumnUnderItsOwnWeight() {
    Run run =
        Run.of(
            HEAD
                + """
                mesh W { corners (0, 0, 0), (1, 0, 0), (1, 0, 10), (0, 0, 10)  divisions 1, 20 }
                hold x  support W.N[*, 0] z  load P { self weight }  mass from P
                analysis A static { apply P  steps 1 }  analysis M modal { modes 1 }
                """);
    assertEquals(-2 * 9.80665 * 100 / 2e6, run.moved("A", "W.N[1, 20]", "z"), 1e-9);
    double period = 40 / Math.sqrt(1e6 / 2);
    assertEquals(period, run.value("M", "modes", "period"), 5e-4 * period);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mesh W { BOX divisions 3 } | give two values",
        "mesh W { BOX divisions 1, 2  grading 2, 2 } | cannot be graded",
        "mesh W { BOX divisions 9000, 9000 } | the limit",
        "mesh W as truss { BOX divisions 3, 2 } | has no corners",
        "mesh W { BOX divisions 3, 2  gauss 3 } | Member W.E[0, 0]: give two counts",
        "mesh W { BOX divisions 3, 2  arc 1 centre (1, 0, -5) } | not equally far",
        "mesh W { BOX divisions 3, 2  arc 1 through (1, 0, 0) } | in line",
        "mesh W { BOX divisions 3, 2  arc 1 } | either its centre",
        "mesh W { BOX divisions 3, 2  arc 1 through (3, 0, 3) } | not flat and convex",
        "mesh W { corners (0, 0, 0), (1, 0, 0), (0, 0, 1), (1, 0, 1) divisions 1, 2 } | in turn",
        "mesh W { corners (0, 0, 0), (1, 0, 0), (0, 0, 1)  divisions 1, 2 } | four different",
        "mesh W { BOX divisions 3, 2 } load P { edge W.N[1, *] 1 } | no free edge",
        "mesh W { BOX divisions 3, 2 } load P { edge W.N[0, *] -1 kN/m3 below 1 } | its sign",
        "mesh W { BOX divisions 3, 2 } joint J as panelzone | no node is left",
        "mesh W { BOX divisions 3, 2 } joint J as spring | Use a member statement",
        "mesh W { BOX divisions 3, 2 } member J from W.N[0, 0] to W.N[0, 0] as panelzone | joint J"
      })
  void eachFaultIsReportedOnce(String statement, String message) {
    String text = HEAD + statement.replace("BOX", BOX) + "\nsupport W.N[*, 0] pinned";
    Run run = Run.command("check", Run.file("m.frame", text)).expect(2, message, "m.frame:4:");
    assertEquals(1, run.err().lines().filter(line -> line.contains("m.frame:")).count(), run.err());
  }

  @Test
  void meshesThatDoNotMatchDrawAWarning() {
    String upper = "mesh V { corners (0, 0, 2), (7, 0, 2), (7, 0, 4), (0, 0, 4)  divisions 7, 1 }";
    Run.command("check", Run.file("m.frame", HEAD + WALL + upper + "support W.N[*, 0] pinned"))
        .expect(0, "Mesh W: V.N[2, 0] lies on its side");
  }

  private static List<String> joints(String inside, String outside) {
    return flat(FRAME.replace("INSIDE", inside) + outside).members().stream()
        .filter(member -> member.kind().equals("panelzone"))
        .map(PreparedModel.Member::name)
        .toList();
  }

  /** Feet, and tops with only a brace, get none. The bays share their middle column's nodes. */
  @Test
  void oneLineFindsEveryJoint() {
    String frame = "joint J as panelzone\n";
    assertEquals(List.of("J.B.N[0, 0, 1]", "J.B.N[0, 1, 1]", "J.B.N[1, 1, 1]"), joints("", frame));
    assertEquals(List.of("B.J.N[0, 0, 1]", "B.J.N[0, 1, 1]", "B.J.N[1, 1, 1]"), joints(frame, ""));
    assertEquals(
        List.of("K.B.N[1, 0, 1]", "J.B.N[0, 0, 1]", "J.B.N[1, 1, 1]"),
        joints(
            "",
            frame
                + "joint K at B.N[1, 0, 1] as panelzone { doubler 5 mm }\n"
                + "watch member J.B.N[*, *, 1]"));
  }

  @Test
  void aNodeHasOneJoint() {
    String twice = "joint J at B.N[0, *, 1] as panelzone  joint K at B.N[1, 0, 1] as panelzone";
    Run.attempt(FRAME.replace("INSIDE", "") + twice).expect(2, "has a joint already");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tapered-wall", "vessel-head", "slip-cruciform"})
  void xmiAndItsTextGiveTheSameModel(String name) {
    Path xmi = Run.scratch().resolve("model.xmi");
    Path text = xmi.resolveSibling("again.frame");
    Run.command("export", Examples.file(name), "--to", "xmi", "-o", xmi).expect(0);
    Run.command("import", xmi, "-o", text).expect(0);
    assertEquals(described(Examples.file(name)), described(text));
  }

  private static String described(Path file) {
    try {
      PreparedModel model = flat(Files.readString(file));
      return model.nodes().stream().map(node -> node.name() + node.position()).toList()
          + model.members().stream().map(PreparedModel.Member::name).toList().toString()
          + model.loads().stream().flatMap(l -> l.nodal().stream()).map(f -> f.value()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
