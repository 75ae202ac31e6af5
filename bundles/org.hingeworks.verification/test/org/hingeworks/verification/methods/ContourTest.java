package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hingeworks.scenes.draw.Svg;
import org.hingeworks.scenes.frames.DeformedScene;
import org.hingeworks.scenes.frames.Skeleton;
import org.hingeworks.scenes.frames.Slice;
import org.hingeworks.scenes.runs.RunResults;
import org.hingeworks.scenes.runs.SavedRun;
import org.hingeworks.scenes.space.Scene;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;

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
}
