package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.HeatedMaterial;
import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Sample;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Steel in fire against closed forms and the figures of EN 1993-1-2. */
class FireTest {
  private static String beam(String material, String kind) {
    return "material S hot { fy 300 MPa "
        + material
        + " }\nmember G from A to B section R as "
        + kind
        + """

    units mm, N, MPa  plane XZ
    section R rectangle { depth 100  width 50  material S }
    node A at (0, 0, 0)  node B at (1000, 0, 0)  support A fixed
    """;
  }

  @ParameterizedTest
  @ValueSource(strings = {"fibre", "curved"})
  void aRestrainedBarAndAFreeOne(String kind) {
    String model = beam("expansion 1.2e-5 /degC", kind) + "analysis H fire { apply T }\n";
    Run held = Run.of(model + "support B fixed  load T { temperature G 50 degC }");
    assertEquals(-126, held.value("H", "member-forces", "N", "G") / 5000, 1e-3);
    Run free = Run.of(model + "load T { temperature G 500 degC gradient z 0.1 degC/mm }");
    assertEquals(0, free.value("H", "member-forces", "N", "G"), 1);
    assertEquals(6, free.moved("H", "B", "x"), 1e-3);
    assertEquals(1.2e-3, free.moved("H", "B", "ry"), 1e-5);
  }

  /** At 600 degrees E is 0.31 of the cold one, and the thermal strain 8.3984e-3. */
  @ParameterizedTest
  @CsvSource({"fibre, 20", "fibre, 580", "curved, 97"})
  void anElasticBarAtAnyStepSize(String kind, int step) {
    Run run =
        Run.of(
            beam("", kind)
                + "load P { force B x 200000 }  load T { temperature G 580 degC }\n"
                + "analysis D static { apply P }  analysis H fire after D { apply T  step "
                + step
                + " degC }");
    assertEquals(40 / (0.31 * 210) + 8.3984, run.moved("H", "B", "x"), 1e-4);
  }

  /**
   * The shares of E, fp and fy, the formula of the ellipse and that of the thermal strain are those
   * of SteelECThermal.cpp in OpenSees (type EC3), which follows EN 1993-1-2. The strains are worked
   * from that formula.
   */
  @ParameterizedTest
  @CsvSource({
    "100, 1, 1, 1, 0.9984",
    "200, 0.9, 0.807, 1, 2.3184",
    "300, 0.8, 0.613, 1, 3.7184",
    "400, 0.7, 0.42, 1, 5.1984",
    "500, 0.6, 0.36, 0.78, 6.7584",
    "550, 0.455, 0.27, 0.625, 7.5684",
    "600, 0.31, 0.18, 0.47, 8.3984",
    "700, 0.13, 0.075, 0.23, 10.1184",
    "800, 0.09, 0.05, 0.11, 11",
    "900, 0.0675, 0.0375, 0.06, 11.8",
    "1000, 0.045, 0.025, 0.04, 13.8",
    "1100, 0.0225, 0.0125, 0.02, 15.8"
  })
  void theSteelOfTheCode(double degrees, double kE, double kp, double ky, double perMille) {
    HeatedMaterial steel =
        Sample.of("hot", "fy", 300e6).create(Category.MATERIAL, HeatedMaterial.class);
    double[] state = new double[steel.stateSize()];
    steel.heat(degrees - 20, state, 0);
    double e = 210e9 * kE;
    double fp = 300e6 * kp;
    double fy = 300e6 * ky;
    double reach = 0.02 - fp / e;
    double c = (fy - fp) * (fy - fp) / (reach * e - 2 * (fy - fp));
    double a = Math.sqrt(reach * (reach + c / e));
    double b = Math.sqrt(c * reach * e + c * c);
    FibreResponse response = new FibreResponse();
    for (double strain : new double[] {0, 0.0003, 0.002, 0.005, 0.01, 0.019, 0.1}) {
      double left = Math.max(0, 0.02 - strain);
      double stress =
          strain < fp / e ? e * strain : fp - c + b / a * Math.sqrt(a * a - left * left);
      steel.respond(strain + perMille / 1e3, 0, state, 0, response);
      assertEquals(stress, response.stress, 1e-8 * fy, "At a strain of " + strain);
    }
  }

  /** At 600 degrees fp = 54 and fy = 141 MPa. The ellipse has b = fy - fp + c. */
  @Test
  void theCurveOfTheCode() {
    Run run =
        Run.of(
            beam("", "fibre")
                + """
    load P { force B x 5000 }  load T { temperature G 580 degC }
    analysis H fire { apply T }
    analysis P pushover after H { apply P  control B x  to 19.9  steps 199 }
    """);
    double reach = 0.02 - 54 / 65100.0;
    double c = 87 * 87 / (reach * 65100 - 2 * 87);
    double a = Math.sqrt(reach * (reach + c / 65100));
    assertEquals(
        54 - c + (87 + c) / a * Math.sqrt(a * a - 1e-4), run.curve("P", "load_factor")[100], 0.01);
    assertEquals(141, Series.last(run.curve("P", "load_factor")), 0.01);
  }

  /** A strength of 1 + T / (767 ln(T / 1750)) is a half at 489 degrees, and the code's at 590.3. */
  @ParameterizedTest
  @CsvSource({"fibre, true, 489", "curved, true, 489", "fibre, false, 590.3"})
  void aDeterminateBeamFailsAtItsLoadRatio(String kind, boolean tables, double expected) {
    String strengths =
        IntStream.of(400, 450, 480, 500, 600)
            .mapToObj(t -> String.valueOf(1 + t / (767 * Math.log(t / 1750.0))))
            .collect(Collectors.joining(", "));
    String material =
        tables
            ? "temperatures 400 degC, 450 degC, 480 degC, 500 degC, 600 degC\n"
                + "moduli 0.83, 0.74, 0.67, 0.62, 0.17  strengths "
                + strengths
            : "";
    Run run =
        Run.of(
            beam(material, kind + " { geometry linear }")
                + """
    load P { moment B y 0.5 * 300 * 50 * 100 * 100 / 4 }  load T { temperature G 580 degC }
    analysis D static { apply P }
    analysis H fire after D { apply T  collapse { displacement 2000 } }
    """);
    assertEquals("collapsed", run.summary("H").get("status").getAsString());
    new Reference("Beam in fire at half of its strength", "Closed form")
        .check(
            "Critical temperature, " + kind + (tables ? ", tables" : ", EN 1993-1-2"),
            expected,
            Series.last(run.curve("H", "temperature")),
            0.5);
  }

  /** Tables of the ECCS laws, whose shares are 0.8265 and 0.6466 at 400 degrees, for E and fy. */
  @ParameterizedTest
  @CsvSource({"400, 0.8265, 0.6466", "600, 0.1731, 0.2692"})
  void aSteelByTables(double degrees, double modulus, double strength) {
    List<Double> all = List.of(200.0, 400.0, 600.0);
    UnaryOperator<Double> stiff =
        t -> 1 + t * (15.9e-5 + t * (-34.5e-7 + t * (11.8e-9 - t * 17.2e-12)));
    HeatedMaterial steel =
        Sample.of("hot", "fy", 300e6, "temperatures", all, "expansion", 1.4e-5)
            .and("moduli", all.stream().map(stiff).toList())
            .and("strengths", all.stream().map(t -> 1 + t / (767 * Math.log(t / 1750))).toList())
            .create(Category.MATERIAL, HeatedMaterial.class);
    double[] state = new double[steel.stateSize()];
    steel.heat(degrees - 20, state, 0);
    FibreResponse response = new FibreResponse();
    steel.respond(1.4e-5 * (degrees - 20) + 1e-4, 0, state, 0, response);
    assertEquals(modulus, response.stress / 210e5, 1e-4);
    steel.respond(0.05, 0, state, 0, response);
    assertEquals(strength, response.stress / 300e6, 1e-4);
  }

  @Test
  void anEndMomentClosesTheCurvedBeamIntoACircle() {
    Run run =
        Run.of(
            beam("temperatures 100 degC  moduli 1  strengths 1  E 200 GPa", "curved")
                    .replace("fy 300", "fy 2400")
                    .replace("(1000,", "(30000,")
                + "load P { displace B ry 360 deg }  support B ry\n"
                + "analysis D static { apply P  steps 40 }");
    assertEquals(-30000, run.moved("D", "B", "x"), 1);
    assertEquals(0, run.moved("D", "B", "z"), 1);
    assertEquals(
        1, run.value("D", "reactions", "ry", "B") / (2 * Math.PI * 2e5 * 50e6 / 12 / 30000), 0.01);
  }

  @Test
  void pureShearYieldsAtTheStrengthOverRootThree() {
    Run run =
        Run.of(
            beam("", "curved { divisions 1  geometry linear }")
                + "support B ry  load P { force B z 1 }\n"
                + "analysis D pushover { apply P  control B z  to 10  steps 10 }");
    assertEquals(300 / Math.sqrt(3), run.value("D", "hot-sections", "largest_shear_stress"), 1e-3);
    assertEquals(
        1, Series.last(run.curve("D", "load")) / (5000 * 5 / 6.0 * 300 / Math.sqrt(3)), 0.01);
  }

  /** The two kinds of beam share nothing but the steel. */
  @Test
  void theFrameInALocalFire() throws IOException {
    Run fibres = Examples.run("local-fire");
    Run curved =
        Run.of(
            Files.readString(Examples.file("local-fire"))
                .replace("members { divisions 8  points 3 }", "members as curved"));
    assertTrue(fibres.out().contains("critical temperature"), fibres.out());
    Examples.assertBalanced(curved, "Burn");
    new Reference("Frame in a local fire", "The fibre beam")
        .check(
            "Critical temperature with curved beams",
            Series.last(fibres.curve("Burn", "temperature")),
            Series.last(curved.curve("Burn", "temperature")),
            3);
  }

  @Test
  void whatWouldStayColdIsRefused() {
    String heat = "load T { temperature G 500 degC }  analysis H fire { apply T }";
    Run.attempt(beam("", "truss") + heat).expect(2, "cold strength");
    Run.attempt(beam("", "fibre").replace("S hot", "S steel") + heat).expect(2, "cold strength");
    Run.attempt(beam("", "fibre") + heat.replace("500", "1500")).expect(2, "hotter");
  }

  @Test
  void anIterationThatGivesUpIsNoCriticalTemperature() {
    Run run =
        Run.attempt(
            beam("", "fibre")
                + """
    load P { force B x 500000 }  load T { temperature G 580 degC }  analysis D static { apply P }
    analysis H fire after D { apply T  strategy { stiffness constant  iterations 1  failure stop } }
    """);
    assertFalse(run.expect(3, "H stopped").out().contains("critical"));
  }
}
