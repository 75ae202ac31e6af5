package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Concrete members that pass their shear strength. */
class ShearRangeTest {
  private static final String SHORT_COLUMN =
      """
      units m, kN
      plane XZ
      material C mander { fc 18 MPa }
      material S steel { E 200 GPa fy 400 MPa }
      material T steel { E 200 GPa fy 240 MPa }
      section Col rc { depth 0.45 width 0.45 concrete C  cage 3, 3 inset 40 mm size 20 mm of S
        ties 6 mm spacing 250 mm of T }
      law V imk { stiffness 1e6 kN/m  strength 230 kN  peak 1  plastic 1 mm
        postcap 15 mm  residual 0.1  loop peak }
      connection Sh shear { law V }
      for i in 0..1 { node A[i] at (3 * i, 0, 0)  node B[i] at (3 * i, 0, 1) }
      member Plain from A[0] to B[0] section Col
      member Hinged from A[1] to B[1] section Col { start Sh }
      support A[*] fixed
      support B[*] ry
      load G { force B[*] z -700 }
      load H0 { force B[0] x 1 }
      load H1 { force B[1] x 1 }
      analysis D static { apply G }
      analysis P0 pushover after D { apply H0  control B[0] x  to 0.03  steps 60 }
      analysis P1 pushover after D { apply H1  control B[1] x  to 0.03  steps 60 }
      """;

  /** A cantilever from the origin to a point. Its concrete has sqrt(fc) = 5 MPa. */
  private static final String CANTILEVER =
      """
      units mm, kN, MPa
      material C mander { fc 25 }
      material S steel { E 200 GPa  fy 400 }
      section X rc { concrete C  %s }
      node A at (0, 0, 0)
      node B at (%s)
      member M from A to B section X as elastic { geometry linear }
      support A fixed
      load L { force B %s }
      analysis D static { apply L }
      """;

  private static final String PUSHED =
      """
      units mm, kN, MPa
      plane XZ
      material C mander { fc 30 }
      material S steel { E 200 GPa  fy 420 }
      section X rc { depth 450  width 450  concrete C  cage 3, 3 inset 50 size 25 of S  %s }
      node A at (0, 0, 0)
      node B at (0, 0, 1600)
      member M from A to B section X
      support A fixed
      load G { force B z -200 }
      load H { force B x 1 }
      analysis D static { apply G }
      analysis P pushover after D { apply H  control B x  to %s }
      """;

  private static String shearWarning(List<String> warnings) {
    return Warnings.only(warnings.stream().filter(line -> line.contains("Sezen")).toList());
  }

  /** By hand: 2.121 / 2 sqrt(1 + 3.457 / 2.121) 0.8 x 202.5 = 278.6 kN, and ties of 22.3 kN. */
  @Test
  void aShortColumnIsNamedAndItsHingedTwinIsNot() {
    String warning = Warnings.only(Warnings.ofRun(SHORT_COLUMN), "In Plain:", "'shear' connection");
    assertEquals(300.9, Warnings.numberAfter("strength of", warning), 1);
  }

  @Test
  void aMomentHingeDoesNotGovernTheShear() {
    String model =
        SHORT_COLUMN.replace(
            "connection Sh shear { law V }",
            "connection Sh imk { strength 330 kN*m plastic 0.02 rad postcap 0.08 rad }");
    assertTrue(
        shearWarning(Warnings.ofRun(model.replaceAll("(analysis P0|load H0).*", "")))
            .contains("In Hinged:"));
  }

  /** Specimen FS0 of Yoshimura, whose strength in the ACI 369 column database is 60.10 kip. */
  @Test
  void aTestedColumnHasItsPublishedStrength() {
    String model =
        """
        units in, kip
        material C mander { fc 3915 psi }
        material S steel { fy 51475 psi }
        section X rc {
          depth 11.811  width 11.811  concrete C  cage 4, 4 inset 1.772 size 0.75 of S
          ties 0.368 spacing 2.953 of S
        }
        node A at (0, 0, 0)
        node B at (0, 0, 35.433)
        member M from A to B section X as elastic { geometry linear }
        support A fixed
        load L { force B x 80 z -142.03 }
        analysis D static { apply L }
        """;
    assertEquals(
        60.10, Warnings.numberAfter("strength of", shearWarning(Warnings.ofRun(model))), 0.05);
  }

  /**
   * By hand, with ft = 2.5 MPa and 31.42 kN in each leg. The rectangle has 0.8 Ag ft = 480 kN, and
   * d = 550 or 350 mm. The circle has 392.7 kN and d = 400 mm. The T has 300 kN and d = 450 mm.
   * Beam and wall have 0.85 MPa on bw d.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rectangle | false | 0, 0, 800 | x 400 | 240
          rectangle | false | 0, 0, 800 | x 400 z 300 | 240
          rectangle | false | 0, 0, 800 | x -600 z -1800 | 480
          rectangle | false | 0, 0, 1650 | x 200 | 160
          rectangle | true | 0, 0, 800 | x 600 | 412.8
          rectangle | true | 0, 0, 700 | y 600 | 404.9
          circle | true | 0, 0, 800 | x 300 y 400 | 322
          tee | true | 800, 0, 0 | z -400 | 291.4
          tee | false | 3000, 0, 0 | z -130 | 114.75
          wall | false | 0, 0, 9000 | x 400 | 331.5
          """)
  void theStrengthFollowsShapeTiesSpanAndAxialForce(
      String shape, boolean tied, String tip, String force, double strength) {
    Map<String, String> shapes =
        Map.of(
            "rectangle", "depth 600 width 400 cage 3, 3 inset 50 size 25 of S",
            "circle", "diameter 500 cage 8 inset 50 size 25 of S",
            "tee",
                "depth 350 width 300 slab 150 breadth 1200 bars (-100, -125), "
                    + "(100, -125), (-100, 275), (100, 275) size 25 of S",
            "wall", "depth 2000 width 200 cage 2, 8 inset 50 size 25 of S");
    String legs = shape.equals("rectangle") ? " legs 2, 3" : "";
    String section = shapes.get(shape) + (tied ? " ties 10 spacing 200" + legs + " of S" : "");
    String warning = shearWarning(Warnings.ofRun(CANTILEVER.formatted(section, tip, force)));
    assertEquals(strength, Warnings.numberAfter("strength of", warning), 0.1);
    assertEquals(!tied, warning.contains("no 'ties'"));
  }

  /** By hand its strength is 235 kN at first, and 164 kN at a ductility of 6. It yields between. */
  @Test
  void aLightlyTiedColumnLosesStrengthAsItYields() {
    String ties = "ties 10 spacing 250 of S";
    assertEquals(List.of(), Warnings.ofRun(PUSHED.formatted(ties, 16)));
    Warnings.only(Warnings.ofRun(PUSHED.formatted(ties, 80)), "ductility of");
  }

  @Test
  void aWellTiedColumnIsQuiet() {
    assertEquals(
        List.of(), Warnings.ofRun(PUSHED.formatted("ties 10 spacing 100 legs 3 of S", "80, -80")));
  }
}
