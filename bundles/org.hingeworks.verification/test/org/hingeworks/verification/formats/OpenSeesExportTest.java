package org.hingeworks.verification.formats;

import static org.hingeworks.verification.formats.OpenSees.export;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.hingeworks.core.geometry.Direction;
import org.hingeworks.verification.Frames;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the exported scripts hold, and what OpenSees 3.8 makes of them. */
class OpenSeesExportTest {
  private static final String SPACE =
      """
      units mm, kN, s
      material S steel { fy 9000 MPa }
      section Column H { depth 300  width 200  web 9  flange 14  material S  fineness 3 }
      section Girder general { A 8000  Iy 2e8  Iz 3e7  J 4e7  material S }
      section Rod round { diameter 30  material S }
      members as elastic { geometry linear  warping ignored }
      param x = (0, 6000, 5000, 500)
      param y = (0, 700, 4000, 4500)
      for i in 0..3, k in 0..1 { node N[i, k] at (x[i] + 200 * k, y[i], 3500 * k) }
      for i in 0..3 {
        member C[i] from N[i, 0] to N[i, 1] section Column as fibre { roll 20 deg * i }
      }
      member G[0] from N[0, 1] to N[1, 1] section Girder { release start  divisions 2 }
      member G[1] from N[1, 1] to N[2, 1] section Girder { rigid 300, 500 }
      member G[2] from N[2, 1] to N[3, 1] section Girder { offset (0, 100, -200)  release end.z }
      member G[3] from N[3, 1] to N[0, 1] section Girder { roll 30 deg }
      member Brace from N[0, 0] to N[1, 1] section Rod as truss
      support N[0..2, 0] fixed
      support N[3, 0] pinned
      load All {
        self weight
        force N[2, 1] x 20 y -12
        moment N[0, 1] y 9 kN*m
        line G[0..1] z -20 kN/m to -5 kN/m between 3 %, 80 %
        line G[2] local y 4 kN/m
        point G[3] x 15 at 30 %
      }
      analysis Linear static { apply All  steps 1 }
      """;

  /** Case B of the verification was written for OpenSees apart from the export. */
  @Test
  void theMainExampleGivesWhatASeparateModelGave() throws Exception {
    OpenSees theirs = OpenSees.of(export(Run.EXAMPLES.resolve("two-storey.frame")));
    assertEquals(0.9100, theirs.column("Modes", "period")[0], 0.002);
    assertEquals(410.3, Series.peak(theirs.column("Quake", "base_x")), 4);
    assertEquals(1 + 100 + 200 + 100, theirs.column("Push", "load_factor").length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "rigid floor N[*, 1]", "tie N[0, 1], N[2, 1] along x, rz", "hold rz"})
  void aSkewFrameDeflectsAlike(String constraint) throws Exception {
    Path model = Run.file("model.frame", SPACE.replace("load All", constraint + "\nload All"));
    OpenSees theirs = OpenSees.of(export(model));
    Run ours = Run.of(model);
    for (Direction direction : Direction.RIGID_MOTIONS) {
      double[] expected = theirs.column("Linear-displacements", direction.word());
      assertArrayEquals(
          expected,
          Arrays.copyOf(ours.column("Linear", "displacements", direction.word()), expected.length),
          0.005 * Series.peak(expected));
    }
  }

  @Test
  void unitsAndParametersCarryOver() {
    Run export = export(Run.EXAMPLES.resolve("two-storey.frame"), "--set", "bay=6m").expect(0);
    String script = export.text("script.py");
    assertTrue(script.contains("ops.node(2, 6000.0, 0.0, 0.0)"));
    assertTrue(script.contains("ops.mass(3, 0.0354, 0.0, 0.0, 0.0, 0.0, 0.0)"));
    assertTrue(script.contains("'Steel01', 1, 0.33, 210.0, 0.01)"));
  }

  @Test
  void everyLawAndEveryOptionOfAHistoryRuns() throws Exception {
    String model =
        Frames.TWO_STOREYS
            + """
        material A kentpark { fc 30 MPa  residual 100 % }
        material B kentpark { fc 30 MPa  fct 2 MPa }
        material C concrete { fc 30 MPa }
        material D mander { fc 30 MPa  fct 2 MPa }
        material M multilinear { strains 0.002, 0.02  stresses 400 MPa, 500 MPa }
        for i in 1..4 {
          section R[i] rc {
            depth 400  width 300  concrete i == 1 ? A : i == 2 ? B : i == 3 ? C : D
            cage 2, 2 inset 50 size 20 of M
          }
          node Tip[i] at (-1000, 0, 6500 + 500 * i)
          member A[i] from N[0, 2] to Tip[i] section R[i] { shear flexible }
        }
        section Rolled H { depth 200  width 200  web 8  flange 12  residual 0.3  material Rolled }
        member Knee from N[0, 1] to Tip[1] section Rolled { camber 5 }
        member Tie from N[0, 0] to N[1, 1] section Girder as tension
        rigid floor N[*, 2]
        record Pulse { times 0, 0.1, 0.3  values 0, 1, 0 }
        analysis Push pushover after Dead { pattern height  control N[1, 2] x  to 50 }
        analysis Shake history after Dead {
          ground x EW scale 2 delay 0.5 s
          vary Gravity record Pulse
          damping mass 2 % periods 1 s
          damping stiffness 1 % matrix tangent
          hht -0.1  duration 1 s
        }
        """;
    Run export =
        export(Run.file("x'\ncoding=rot13.frame", model))
            .expect(0, "Concrete02 stands for", "Hysteretic stands for");
    assertTrue(export.text("script.py").contains("# Concrete04 stands for"));

    // Kent and Park: half the strength is left at (3 + 0.29 fc) / (145 fc - 1000), and a fifth at
    // 0.004388.
    assertTrue(export.text("script.py").contains("-0.03, -0.002, -0.006, -0.004388"));
    assertEquals(1, Series.last(OpenSees.of(export).column("Shake", "time")), 1e-6);
  }

  @Test
  void whatItCannotExpressIsRefusedByNameAtItsLine() {
    Path model =
        Run.file(
            "model.frame",
            Frames.TWO_STOREYS
                + """
        connection Joint linear { stiffness 9000 kN*m }
        member Knee from N[0, 0] to N[1, 1] section Girder { start Joint }
        member Stay from N[1, 0] to N[0, 1] section Girder { form modified }
        load Heat { temperature G[1] 30 degC }
        analysis Warm static { apply Heat }
        analysis Shake history { ground x EW  damping modal 2 % }
        analysis Calm rest after Shake
        """);
    Run run =
        export(model)
            .expect(
                2,
                ":20:54: error: The OpenSees script cannot express the setting start of"
                    + " member Knee",
                "form modified of member Stay",
                "in load Heat",
                "the setting modal of analysis Shake",
                "analysis Calm, of the kind rest");
    assertFalse(Files.exists(run.folder().resolve("script.py")));
    String ofOne = export(model, "--analysis", "Dead").err();
    assertFalse(ofOne.contains("Shake") || ofOne.contains("Calm"));
  }
}
