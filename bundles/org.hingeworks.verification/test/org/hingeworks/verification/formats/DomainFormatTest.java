package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.core.geometry.Vector3;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A model is the same structure as XMI and as printed text, and every command reads both. */
class DomainFormatTest {
  /** An untidy building with every sort of statement, in customary units. */
  private static final String BUILDING =
      """
      units ft, kip
      lean x 1 / 400
      param bay = 20
      material Bar steel { fy 60 ksi  E 29000 ksi  density 490 lbm/ft3
        expansion 1.2e-5 / (1 degC) }
      material Mix mander { fc 4 ksi  density 150 lbm/ft3 }
      section Column rc {
        depth 20 in  width 20 in  concrete Mix
        cage 3, 3 inset 2.5 in size 1 in of Bar  ties 0.5 in spacing 4 in of Bar
      }
      section Beam H { depth 18 in  width 8 in  web 0.4 in  flange 0.7 in  material Bar }
      section Tube pipe { diameter 6 in  thickness 0.3 in  material Bar }
      law Soil linear { stiffness 5000 }
      members { geometry pdelta }
      part Bent {
        for i in 0..1, k in 0..1 { node N[i, k] at (bay * i, 0, 12 * k) }
        for i in 0..1 { member C[i] from N[i, 0] to N[i, 1] section Column }
        member G from N[0, 1] to N[1, 1] section Beam { roll 5 deg }
        load Live { line G z -1 to -2 between 2, 80 %  point G x 3 at 25 %  reduce G to 60 % }
        load Other { force N[1, 1] x 2  moment N[1, 1] y 5 }
      }
      place F[0] as Bent at (0, 0, 0)
      place F[1] as Bent at (0, 15, 0) turned 10 deg
      for i in 0..1 { member T[i] from F.N[0, i, 1] to F.N[1, i, 1] section Beam as elastic }
      member Brace from F.N[0, 0, 0] to F.N[1, 0, 1] section Tube as elastic
      node Ground at (bay, 0, -1)
      member K from Ground to F.N[0, 1, 0] as spring { z Soil }
      group Ties { members T[*]  role spandrel }
      group Roof { nodes F.N[*, *, 1] }
      support F.N[*, 0, 0], F.N[1, 1, 0], Ground fixed
      support F.N[0, 1, 0] x, y, rx, ry, rz axes (1, 1, 0), (0, 1, 0)
      storey Top at 12
      load Live { line Ties local z -0.5 }
      load Dead { self weight  include 0.5 * Live }
      load Other {
        temperature Ties 30 degF gradient z 5 degF/ft  prestress Brace 10  pressure Brace 100 psi
        clamping T[0] { Vz -3, 3  My 4 }  displace F.N[1, 0, 0] z -0.1 in
        follower F.N[0, 0, 1] toward Ground 1  inertia y 0.02 g
        surface F.N[0, 0, 0], F.N[0, 1, 0], F.N[0, 1, 1] 62.4 lbf/ft3 below 3
      }
      load Side { force Roof x 1 }
      mass from Dead along x, y
      mass Roof 0.1 kip*s2*ft along rz
      measure Drift = F.N[0, 0, 1] x / 12 ft - F.N[0, 0, 1] ry * 0.5
      measure Sway = F.N[1, 1, 1] x + F.N[1, 1, 1] rz * 2 ft
      cut Base at (0, 0, 1) through F.C[*, *]
      watch node Roof
      record NS "RECORDS/elcentro-1940-ns.csv" { to 0.4 s }
      analysis Dead static { apply Dead }
      analysis Odd static after Dead at step 5 { apply Other }
      analysis Push pushover after Dead { apply Side  control F.N[0, 0, 1] x  to 1.5 in, -0.5 in }
      analysis Quake history after Push { ground x NS peak 0.2 g  damping rayleigh 3 % }
      limit Lean drift { most 2 % }
      campaign Study suite { run Quake  x NS }
      """;

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.walk(Run.EXAMPLES)) {
      return files
          .filter(
              file ->
                  file.toString().matches(".*\\.(frame|txt|inp)")
                      && !file.toString().matches(".*(plugin|target|60-storey|\\.run).*"))
          .sorted()
          .toList()
          .stream();
    }
  }

  private static Path export(Path file, String format, String name) {
    Path target = Run.scratch().resolve(name);
    Run.command("export", file, "--to", format, "-o", target).expect(0);
    return target;
  }

  /**
   * Returns what the solver is given, without the names, which printing may change, and without the
   * load cases that it makes of sets.
   */
  private static List<Double> numbers(Path file) {
    Problems problems = new Problems();
    PreparedModel model =
        Preparation.prepare(ModelFiles.open(file, Location.of(""), problems), List.of(), problems);
    assertFalse(problems.hasErrors(), problems.list().toString());
    List<Double> numbers = new ArrayList<>();
    model.nodes().forEach(node -> Arrays.stream(node.position().toArray()).forEach(numbers::add));
    for (PreparedModel.Member member : model.members()) {
      member.nodes().forEach(node -> numbers.add((double) node.index()));
      numbers.addAll(
          List.of(
              member.design().massPerLength(),
              member.design().axes().z().dot(new Vector3(1, 2, 3)),
              (double) member.role().getValue()));
      member
          .design()
          .crossSection()
          .ifPresent(section -> numbers.add(section.constants().inertiaY()));
    }
    model.masses().forEach(mass -> numbers.add(mass.value()));
    for (PreparedModel.LoadCase load :
        model.loads().stream().filter(own -> !own.name().contains("_part")).toList()) {
      numbers.add(
          load.nodal().stream()
              .mapToDouble(force -> force.value() * (force.node().index() + 1))
              .sum());
      numbers.add(
          load.spans().stream()
              .mapToDouble(force -> force.load().resultant().z() * (force.member().index() + 1))
              .sum());
    }
    numbers.add((double) model.analyses().size());
    return numbers;
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleKeepsItsStructure(Path example) {
    List<Double> expected = numbers(example);
    Path xmi = export(example, "domain", "model.xmi");
    assertEquals(expected, numbers(xmi));
    List<Double> printed = numbers(export(xmi, "frame", "model.frame"));
    assertEquals(expected.size(), printed.size());
    for (int i = 0; i < expected.size(); i++) {
      assertEquals(
          expected.get(i), printed.get(i), 1e-9 * Math.max(1e-3, Math.abs(expected.get(i))));
    }
  }

  /**
   * The stored file is the building in version 1 of the XMI, and must open in every later release.
   */
  @Test
  void anUntidyBuildingGivesTheSameResultsFromEachOfItsFiles() {
    Path text = Run.file("building.frame", BUILDING);
    Path xmi = export(text, "domain", "building.xmi");
    Run expected = Run.of(text);
    Path stored = Run.ROOT.resolve("bundles/org.hingeworks.verification/stored/domain-1.xmi");
    for (Run run :
        List.of(Run.of(xmi), Run.of(stored), Run.of(export(xmi, "frame", "building.frame")))) {
      for (String analysis : List.of("Dead", "Odd", "Push", "Quake")) {
        for (String[] field :
            new String[][] {
              {"displacements", "x"},
              {"displacements", "z"},
              {"reactions", "y"},
              {"measures", "Drift"},
              {"measures", "Sway"}
            }) {
          double[] values = expected.column(analysis, field[0], field[1]);
          assertArrayEquals(
              values,
              run.column(analysis, field[0], field[1]),
              1e-4 * Series.peak(values),
              analysis + " " + field[0]);
        }
      }
    }
  }

  @Test
  void everyCommandReadsTheXmi() throws IOException {
    Path xmi = export(Run.file("building.frame", BUILDING), "domain", "building.xmi");
    Run.command("check", xmi).expect(0);
    assertTrue(Run.command("section", xmi).expect(0).out().contains("Column"));
    Run.command("import", xmi, "-o", xmi.resolveSibling("kept.frame")).expect(0);
    Run.command("check", export(xmi, "xmi", "statements.xmi")).expect(0);
    Run run = Run.of(xmi, "--analysis", "Push");
    Run.command("run", xmi, "--out", run.folder(), "--resume").expect(0);
    Run.command("report", run.folder(), "-o", xmi.resolveSibling("page.html")).expect(0);
    assertTrue(Files.readString(xmi.resolveSibling("page.html")).contains("Column"));
    assertTrue(
        Run.command("campaign", xmi, "--out", Run.scratch())
            .expect(0)
            .text("cases.csv")
            .contains("completed"));
    Run.command("run", xmi, "--set", "bay=5", "--out", Run.scratch())
        .expect(2, "has no parameters");
    Path portal = export(Run.EXAMPLES.resolve("two-storey.frame"), "domain", "portal.xmi");
    assertTrue(
        Files.readString(export(portal, "opensees", "portal.py")).contains("forceBeamColumn"));
  }

  @Test
  void aChangedXmiIsNotResumed() throws IOException {
    Path xmi = export(Run.EXAMPLES.resolve("two-storey.frame"), "domain", "portal.xmi");
    Run run = Run.of(xmi, "--analysis", "Dead");
    Files.writeString(xmi, Files.readString(xmi).replace("3.3E8", "3.4E8"));
    Run.command("run", xmi, "--out", run.folder(), "--resume").expect(2, "changed");
  }

  @Test
  void checkPrintsCodesAndDataAsJson() {
    Path file = Run.file("a.frame", "material S steal { }\nmaterial T steel { fy 3 Pa }");
    Run check = Run.command("check", "--json", file).expect(2);
    JsonObject whole =
        JsonParser.parseString(check.out()).getAsJsonArray().get(0).getAsJsonObject();
    assertFalse(whole.get("sound").getAsBoolean());
    assertEquals(
        List.of(
            "\"unknown-kind\" \"error\" 1 12 {\"suggestion\":\"steel\"}",
            "\"suspect-unit\" \"warning\" 2 23 {\"unit\":\"MPa\"}"),
        whole.getAsJsonArray("problems").asList().stream()
            .map(
                each ->
                    Stream.of("code", "severity", "line", "column", "data")
                        .map(key -> each.getAsJsonObject().get(key).toString())
                        .collect(Collectors.joining(" ")))
            .toList());
    assertEquals("", check.err());
  }
}
