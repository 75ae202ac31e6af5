package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Locale;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Saisho's member against beam theory and the statics of two flanges. Units are mm and N. */
class TwoFlangeTest {
  private static final String BAR =
      """
      units mm, N, MPa  plane XZ
      material S steel { E 200000  fy 300 }
      section R rectangle { depth 100  width 60  material S }
      node A at (0, 0, 0)  node B at (2000, 0, 0)  support A fixed
      member G from A to B section R as twoflange { geometry linear  slopes 0.001, 0.001
      """;

  /** L^3 / 3 E I, L^2 / 2 E I, L / E I and L / E A, with E I = 1e12 and E A = 1.2e9. */
  @Test
  void theElasticFlexibilities() {
    Run run =
        Run.of(
            BAR
                + """
                }  load V { force B x 6000 z 300 }  load M { moment B y 1e6 }
                analysis V static { apply V }  analysis M static { apply M }
                """);
    assertEquals(0.8, run.moved("V", "B", "z"), 1e-6);
    assertEquals(-6e-4, run.moved("V", "B", "ry"), 1e-9);
    assertEquals(0.01, run.moved("V", "B", "x"), 1e-8);
    assertEquals(2e-3, run.moved("M", "B", "ry"), 1e-9);
  }

  /**
   * Flanges of 0.8 A and 0.2 A, 2 d apart, both yield at N = 0.6 Ny and M = 0.64 Ny d. From there a
   * line leads to Ny, and below that M is (1 - n^2) Ny d. Equal flanges give 1 - n.
   */
  @ParameterizedTest
  @CsvSource({
    "0.8, 0, 1",
    "0.8, 0.3, 0.91",
    "0.8, 0.6, 0.64",
    "0.8, 0.8, 0.32",
    "0.8, -0.8, 0.32",
    "0.5, 0.8, 0.2",
    "0.5, -0.3, 0.7"
  })
  void axialForceAndMomentInteract(double area, double n, double m) {
    double moment = m * 300 * Math.sqrt(6000 * 5e6);
    Run run =
        Run.of(
            BAR
                + String.format(
                    Locale.ROOT,
                    """
                    area %s }  load N { force B x 1.8e6 * %s }  load M { moment B y %s }
                    analysis D static { apply N }
                    analysis A pushover after D { apply M  control B ry  to %s rad  steps 15 }
                    """,
                    area,
                    n,
                    moment,
                    1.5 * moment * 2000 / 1e12));
    double[] factors = run.curve("A", "load_factor");
    assertEquals(0.9, factors[9], 1e-6, "It is elastic up to there");
    assertEquals(1, Series.last(factors), 0.005);
    Examples.assertBalanced(run, "A");
  }

  /** The paper shakes its braced frames by three times El Centro, and keeps energy within 0.5 %. */
  @Test
  void theBracedFrameKeepsItsEnergyInAnEarthquake() throws IOException {
    String model = Files.readString(Examples.file("two-flange-frame"));
    Run run =
        Run.of(
            model.substring(0, model.indexOf("analysis Push"))
                + """
                mass N[*, 1] 15 t
                record Quake "RECORDS/elcentro-1940-ns.csv" { unit g }
                analysis Q history { ground x Quake scale 3  duration 3  step 0.005
                  damping rayleigh 2 % }
                """);
    assertTrue(run.out().contains("first yield in B["), run.out());
    Examples.assertBalanced(run, "Q");
  }
}
