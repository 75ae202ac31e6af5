package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.dsl.text.FrameImporter;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.scenes.draw.Box;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.scenes.draw.Svg;
import org.hingeworks.scenes.frames.DeformedScene;
import org.hingeworks.scenes.frames.ModelScene;
import org.hingeworks.scenes.frames.Skeleton;
import org.hingeworks.scenes.frames.Slice;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;
import org.hingeworks.scenes.space.Scene;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** The contours of solids. Their pictures stay in the build's folder, to be looked at. */
class ContourTest {
  private static String picture(Run run, String analysis, String column, String file)
      throws IOException {
    try (SavedRun saved = new SavedRun(run.folder())) {
      RunResults results = saved.analysis(analysis);
      DeformedScene drawing = new DeformedScene(new Skeleton(saved), results, Slice.WHOLE);
      assertTrue(column.isEmpty() || drawing.contours().contains(column));
      assertFalse(drawing.contours().contains("x"));
      Scene scene =
          drawing.atStep(
              results.lastStep(),
              drawing.usualScale(),
              Optional.of(column).filter(given -> !given.isEmpty()),
              Set.of());
      String svg = Svg.of(scene.shot(Set.of()), 900, 600);
      Files.writeString(run.folder().resolveSibling(file + ".svg"), svg);
      return svg;
    }
  }

  /** In pure bending the stress is M z / I, which is 12 z here. The outer points are at 0.894. */
  @Test
  void theLegendCoversTheChosenStress() throws IOException {
    Run run =
        Run.of(
            """
            units m, MN, MPa  plane XZ
            material S elastic { E 1e4 }
            mesh W as solid { corners (0, 0, -1), (6, 0, -1), (6, 0, 1), (0, 0, 1)  divisions 6, 4
              material S  thickness 1 }
            support W.N[0, *] x  support W.N[0, 2] z
            load M { force W.N[6, 4] x 2.5  force W.N[6, 3] x 3
              force W.N[6, 1] x -3  force W.N[6, 0] x -2.5 }
            analysis A static { apply M  steps 1 }
            """);
    String svg = picture(run, "A", "stress_x", "bending");
    for (String words :
        List.of("stress_x MPa: -12 to -10", "to 12", "max 10.73 MPa", "min -10.73 MPa")) {
      assertTrue(svg.contains(words), words);
    }
  }

  @Test
  void vonMisesIsTheUsualOneAndNeverPassesYield() throws IOException {
    String svg = picture(Examples.run("vessel-head"), "Press", "", "head");
    assertTrue(svg.contains("mises ksi") && svg.contains("max 40.2 ksi"));
    assertFalse(svg.contains("hinge"));
  }

  @Test
  void strainsHaveContoursToo() throws IOException {
    Run run = Run.of(Examples.file("perforated-strip"));
    assertTrue(
        picture(run, "Method[8]", "plastic_strain", "strip").contains("plastic_strain: 0 to"));
    picture(run, "Method[8]", "stress_x", "strip-x");
  }

  private static final String WALL =
      """
      units m, MN, MPa  plane XZ
      material S steel { fy 100 }
      section P rectangle { depth 0.1  width 0.1  material S }
      mesh W as solid { corners (0, 0, 0), (2, 0, 0), (2, 0, 2), (0, 0, 2)  divisions 2, 2
        material S  thickness 0.1 }
      node A at (3, 0, 2)
      member Tie from W.N[2, 2] to A section P as truss
      support W.N[*, 0] z  support W.N[0, 0] x  support A z
      load L { edge W.N[*, 2] -110 }
      analysis A static { apply L }
      """;

  /** An even pull beyond the yield stress leaves the free tie alone. */
  @Test
  void yieldedSolidsAreNoHinges() {
    Run run = Run.of(WALL);
    assertTrue(run.out().contains("4 of 4 solids and panels have yielded"), run.out());
    assertFalse(run.out().contains("hinge\n") || run.out().contains("full hinge"), run.out());
  }

  @Test
  void aSolidIsFoundUnderThePointer() {
    try (SavedRun saved = new SavedRun(Run.of(WALL).folder())) {
      PreparedModel model = saved.inspect(FrameImporter::parameter, new Problems()).model();
      Picture picture =
          ModelScene.of(model, Slice.WHOLE, Set.of(), Optional.empty(), "").shot(Set.of());
      Box box = new Box(0, 0, 900, 600);
      // The middle of the picture is at x 1.5 and z 1, and a metre is about 230 points.
      assertEquals("member W.E[1, 1]", picture.spot(box, 450, 200).orElseThrow().text());
      assertEquals("member W.E[0, 0]", picture.spot(box, 220, 430).orElseThrow().text());
      assertEquals(Optional.empty(), picture.spot(box, 700, 430));
    }
  }

  @Test
  void solidsAreExportedAsPolygonsAfterTheLines() throws Exception {
    Path folder = Run.scratch();
    Run.command("export", Run.of(WALL).folder(), "--to", "vtk", "-o", folder).expect(0);
    Document piece =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("A-10.vtp").toFile());
    XPath find = XPathFactory.newInstance().newXPath();
    assertEquals("2", find.evaluate("//Lines/*[@Name='offsets']", piece));
    assertEquals("4 8 12 16", find.evaluate("//Polys/*[@Name='offsets']", piece));
    assertTrue(find.evaluate("//Polys/*[@Name='connectivity']", piece).startsWith("1 4 5 2"));
    assertArrayEquals(
        new double[] {0, 110, 110, 110, 110},
        Stream.of(find.evaluate("//*[@Name='stress_z']", piece).split(" "))
            .mapToDouble(Double::parseDouble)
            .toArray(),
        0.1);
  }

  @Test
  void theReportOfAFineMeshCanBeMailed() throws IOException {
    Run run =
        Run.of(
            WALL.replace("divisions 2, 2", "divisions 60, 60")
                .replace("2]", "60]")
                .replace("[2, ", "[60, ")
                .replace("-110", "-10"));
    Path page = Run.scratch().resolve("page.html");
    Run.command("report", run.folder(), "-o", page).expect(0);
    assertTrue(Files.size(page) < 2_000_000, "bytes: " + Files.size(page));
  }
}
