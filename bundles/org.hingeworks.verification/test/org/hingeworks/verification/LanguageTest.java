package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.dsl.text.FrameWriter;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.model.files.Xmi;
import org.hingeworks.model.frame.Model;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Expressions, libraries, and the forms in which a model can be stored. */
class LanguageTest {
  private static PreparedModel expand(Path file) {
    Problems problems = new Problems();
    PreparedModel model =
        Preparation.prepare(ModelFiles.open(file, Location.of(""), problems), List.of(), problems);
    assertEquals(List.of(), problems.list());
    return model;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 ft + 6 in                          | 0.4572
          500 + 1 m                            | 1.5
          -2 ^ 2 * 1 m + 5 m                   | 1
          2 ^ 3 ^ 2 * 1 mm                     | 0.512
          sqrt(3 m * 12 m)                     | 6
          (1 tf) / (1 kgf/cm2) / (1 m)         | 0.1
          (1 kip) / (1 ksi) / (1 in)           | 0.0254
          1 g * (2 s) ^ 2                      | 39.2266
          cos(60 deg) * max(1 m, 2000, 3 ft)   | 1
          not 1 m < 3 ft and 1 == 1 ? 2 m : 0  | 2
          list[mod(-1, 3)]                     | 0.03
          """)
  void aLengthIsWorkedOut(String expression, double metres) {
    PreparedModel model =
        expand(
            Run.file(
                "m.frame",
                "units mm, N  param list = (10, 20, 30)\nnode A at ("
                    + expression
                    + ", 0, 0)  node B at (0, 0, 0)  tie A, B"));
    assertEquals(metres, model.node("A").position().x(), 1e-12);
  }

  @Test
  void aLibraryIsFoundInAReferencedProject() throws IOException {
    Path workspace = Run.scratch();
    Path library = Files.createDirectories(workspace.resolve("standards/office"));
    Path job = Files.createDirectories(workspace.resolve("job/models"));
    Files.writeString(library.resolve("Grid.frame"), "units ft, kip  param bay = 10 ft");
    Files.writeString(
        job.resolveSibling(".project"),
        "<projectDescription><projects><project>standards</project>"
            + "</projects></projectDescription>");
    Path model =
        Files.writeString(
            job.resolve("m.frame"),
            "import office.Grid  node A at (Grid.bay, 0, 0)  node B at (0, 0, 0)  tie A, B");
    assertEquals(3.048, expand(model).node("A").position().x(), 1e-12);
  }

  static Stream<Path> examples() throws IOException {
    return Files.walk(Run.EXAMPLES)
        .filter(path -> path.toString().endsWith(".frame") && !path.toString().contains("target"));
  }

  @ParameterizedTest
  @MethodSource("examples")
  void aModelSurvivesTextAndXmi(Path file) {
    Problems problems = new Problems();
    Model model = ModelFiles.open(file, Location.of(""), problems).model();
    assertTrue(
        EcoreUtil.equals(model, ModelFiles.read(file, FrameWriter.write(model), problems).model()));
    assertTrue(
        EcoreUtil.equals(
            model, ModelFiles.read(Path.of("m.xmi"), Xmi.write(model), problems).model()));
    assertEquals(List.of(), problems.list());
  }

  @Test
  void anExportedModelRunsElsewhere() {
    Path model = Run.EXAMPLES.resolve("two-storey.frame");
    Path xmi = Run.scratch().resolve("exported.xmi");
    Run.command("export", model, "--to", "xmi", "-o", xmi).expect(0);
    assertEquals(
        Run.of(model, "--analysis", "Push").text("Push/curve.csv"),
        Run.of(xmi, "--analysis", "Push").text("Push/curve.csv"));
  }

  @Test
  void xmiLoadsNoEntity() {
    Path other = Run.file("other.txt", "Hidden");
    String xmi =
        "<?xml version='1.0'?><!DOCTYPE m [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><m>&e;</m>";
    assertFalse(
        Run.command("check", Run.file("m.xmi", xmi)).expect(2, "DOCTYPE").err().contains("Hidden"));
  }
}
