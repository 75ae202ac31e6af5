package org.hingeworks.verification.drivers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hingeworks.verification.Frames;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Loads, supports and stages beyond plain forces, against beam theory. */
class LoadsTest {
  private static final double EI = 2e4;
  private static final double EA = 2e6;

  private static Run beam(String settings, String rest) {
    return beam(0.01, settings, rest);
  }

  private static Run beam(double area, String settings, String rest) {
    return Run.of(
        """
        units m, kN
        material M steel { E 200 GPa  fy 2000 MPa }
        section S general { A %s  Iy 1e-4  Iz 1e-4  J 2e-4  material M }
        node A at (0, 0, 0)
        node B at (5, 0, 0)
        member M from A to B section S as elastic { %s }
        """
                .formatted(area, settings)
            + rest);
  }

  private static Run linear(String rest) {
    return beam("geometry linear", rest + "\nanalysis S static { apply L }");
  }

  private static void near(double expected, double found) {
    assertEquals(expected, found, 1e-5 * Math.abs(expected));
  }

  @Test
  void temperatureOfAHeldBeamAndOfAFreeOne() {
    String heat = "load L { temperature M 50 degC gradient z 100 degC/m }";
    Run held = linear("support A fixed  support B x, z, ry " + heat);
    near(-EA * 6e-4, held.value("S", "member-forces", "N", "M"));
    near(-EI * 12e-4, held.value("S", "member-forces", "My", "M"));
    assertEquals(0, Series.last(held.history("S", "energy", "dissipated")), 1e-9);
    Run free = linear("support A fixed " + heat);
    near(5 * 6e-4, free.moved("S", "B", "x"));
    near(-12e-4 * 12.5, free.moved("S", "B", "z"));
    assertEquals("", free.err());
  }

  /** The ring of these constants has a bore of 2 pi I / A - A / 2. */
  @Test
  void pressureLengthensAPipeAndPrestressShortensIt() {
    near(
        1e4 * (0.02 * Math.PI - 0.005) * 0.4 * 5 / EA,
        linear("support A fixed  load L { pressure M 10 MPa }").moved("S", "B", "x"));
    near(
        70,
        linear("support A fixed  support B x  load L { prestress M 70 }")
            .value("S", "member-forces", "N", "M"));
  }

  @Test
  void settlement() {
    Run run = linear("support A fixed  support B z  load L { displace B z -0.01 }");
    near(-3 * EI * 0.01 / 125, run.value("S", "reactions", "z", "B"));
    near(3 * EI * 1e-4 / 250, Series.last(run.history("S", "energy", "input")));
  }

  /** On a roller that is tilted by 30 degrees, the reaction leans, and squeezes the beam. */
  @Test
  void skewSupport() {
    Run run =
        linear(
            "support A x, y, z, rx  support B y, z axes (cos(30 deg), 0, sin(30 deg)), (0, 1, 0) "
                + " load L { line M z -4 }");
    double thrust = -10 * Math.tan(Math.PI / 6);
    near(10, run.value("S", "reactions", "z", "B"));
    near(thrust, run.value("S", "reactions", "x", "B"));
    near(thrust * 5 / EA * Math.tan(Math.PI / 6), run.moved("S", "B", "z"));
  }

  /**
   * A tip moment turns the tip by M L / EI, however large, and a rigid link swings round with it.
   */
  @Test
  void aRigidLinkFollowsAFiniteTurn() {
    Run run =
        beam(
            "divisions 8",
            "plane XZ  node C at (7, 0, 0)  rigid link B, C  support A fixed  load L { moment C y"
                + " 4000 }  analysis S static { apply L }");
    near(-2 * Math.sin(1), run.moved("S", "C", "z") - run.moved("S", "B", "z"));
    Run pushed =
        beam(
            "divisions 8",
            "plane XZ  node C at (7, 0, 0)  rigid link C, B  support A fixed  load L { force C z"
                + " -900 }  analysis S static { apply L }");
    near(-900 * (7 + pushed.moved("S", "C", "x")), pushed.value("S", "reactions", "ry", "A"));
  }

  /** A mass of 2 on a link, at 3 from the axis, twists the beam with an inertia of 18. */
  @Test
  void aLinkedMassHasRotaryInertia() {
    Run run =
        beam(
            "",
            "node C at (5, 3, 0)  rigid link B, C  support A fixed  support B y, z, ry, rz  mass C"
                + " 2 t along z  analysis M modal");
    near(2 * Math.PI * Math.sqrt(18 * 5 / (2e8 / 2.6 * 2e-4)), run.value("M", "modes", "period"));
  }

  /**
   * A load that keeps pointing at the foot buckles a cantilever at pi^2 EI / L^2, not a quarter.
   */
  @Test
  void aFollowerForce() {
    Run run =
        beam(
            10,
            "divisions 8",
            "plane XZ  support A fixed  load F { follower B toward A 5000 }  load H { force B z 20"
                + " }analysis F static { apply F }  analysis H static after F { apply H  tolerance"
                + " 1e-8 }");
    double k = Math.sqrt(5000 / EI);
    // The tip force across the chord is H - P d / L, on a cantilever under a dead load P.
    double flexibility = (Math.tan(5 * k) - 5 * k) / (5000 * k);
    assertEquals(20 / (1 / flexibility + 1000), run.moved("H", "B", "z"), 2e-4);
    assertEquals(0, run.summary("H").get("balance_error").getAsDouble(), 1e-6);
  }

  /** Water 3 m deep on a wall 2 m wide and 4 m high pushes with 90, a quarter of the way up. */
  @Test
  void surfacePressureAndCombinations() {
    Run run =
        Run.of(
            """
            units m, kN
            material M elastic { E 200 GPa }
            section S general { A 0.01  Iy 1e-4  Iz 1e-4  J 2e-4  material M }
            members { geometry linear }
            for i in 0..1 {
              for k in 0..1 { node N[i, k] at (2 * i, 0, 4 * k) }
              member C[i] from N[i, 0] to N[i, 1] section S
            }
            support N[*, 0] fixed
            mass N[*, 1] 3 t
            load Water { surface N[0, 0], N[1, 0], N[1, 1], N[0, 1] 10 kN/m3 below 3 }
            load Weight { inertia z -10 m/s2 }
            load U { include 1.5 * Water, 2 * Weight }
            cut Foot at (1, 0, 0)
            analysis S static { apply U }
            """);
    near(135, Series.last(run.curve("S", "base_shear_y")));
    near(120, Series.last(run.curve("S", "base_vertical")));
    near(135 / 4.0, run.value("S", "cuts", "y", "Foot"));
    // At first order the loads act where the frame stood, as the reactions show.
    near(-135 / 4.0 * 4, run.value("S", "cuts", "rx", "Foot"));
    near(135 / 4.0 * 4, 2 * run.value("S", "reactions", "rx", "N[0, 0]"));
  }

  /** A prop that is put under a bent cantilever carries only what comes later. */
  @Test
  void aMemberIsAddedFreeOfStress() {
    Run run =
        beam(
            "geometry linear",
            """
            node C at (5, 0, -2)
            member Prop from C to B section S as elastic {
              geometry linear  divisions 2  release start, end }
            support A, C fixed
            load L { force B z -10 }
            analysis First static { apply L }
            analysis Then static after First { add Prop  apply L }
            """);
    near(-10 * 125 / (3 * EI), run.moved("First", "B", "z"));
    near(-10 * 1e6 / (1e6 + 3 * EI / 125), run.value("Then", "member-forces", "N", "Prop"));
  }

  /**
   * Under a constant stress the creep is s t / Cs + (s / K) (1 - exp(-K t / Cp)), in bending too.
   */
  @Test
  void creepUnderConstantLoad() {
    Run run =
        beam(
            "geometry linear",
            """
            support A fixed
            load L { force B x 100  line M z -1 }
            analysis S static { apply L }
            analysis C creep after S {
              duration 10 day
              law {
                members M  primary 400 GPa*day  spring 100 GPa
                secondary 1000 GPa*day, 4000 GPa*day  interpolation log
                temperatures 0, 100  temperature 50
              }
            }\
            """);
    double growth = 1 + 200 * (10 / 2000.0 + (1 - Math.exp(-2.5)) / 100);
    near(growth * 500 / EA, run.moved("C", "B", "x"));
    near(-growth * 625 / (8 * EI), run.moved("C", "B", "z"));
  }

  /** A held bar relaxes as exp(-E t / Cs). */
  @Test
  void relaxation() {
    Run run =
        linear(
            "support A fixed  support B x  load L { prestress M 100 }analysis C creep after S {"
                + " duration 1 year  law { members M  secondary 200 GPa*year } }");
    assertEquals(100 / Math.E, run.value("C", "member-forces", "N", "M"), 0.1);
  }

  /** Euler's loads; an imperfection in the first mode then grows by 1 / (1 - P / Pe). */
  @Test
  void bucklingAndImperfection() {
    Run run =
        beam(
            "divisions 16",
            """
            plane XZ
            support A fixed
            load L { force B x -pi ^ 2 * 2e4 / 100 }
            analysis B buckling { apply L  modes 2  imperfection 1 mm }
            analysis S static after B { apply L  factor 0.5 }
            analysis Then buckling after S { apply L  modes 1 }
            """);
    assertArrayEquals(new double[] {1, 9}, run.column("B", "buckling", "load_factor"), 1e-3);
    assertEquals(0.002, run.moved("S", "B", "z"), 5e-6);
    assertEquals(0.5, run.value("Then", "buckling", "load_factor"), 2e-3);
    assertTrue(
        beam(
                "",
                "support A x, y, z, rx  support B y, z  load L { force B x -1 }  analysis B"
                    + " buckling { apply L }")
            .err()
            .contains("divisions"));
  }

  @ParameterizedTest
  @CsvSource({"mass, 0.5", "height, 0.6666667", "height exponent 2, 0.8"})
  void pushoverPatterns(String pattern, double roofShare) {
    Run run =
        Run.of(
            Frames.TWO_STOREYS
                + "members { geometry linear }  lean x 1 / 500  measure Drift = N[0, 2] x / 3500 mm"
                + " - N[0, 1] x / 3500 mm\n"
                + "analysis P pushover after Dead { pattern "
                + pattern
                + "  measure Drift  to 0.2 %  steps 2 }");
    double[] drift = run.history("P", "measures", "Drift");
    near(0.002, drift[2] - drift[0]);
    near(
        roofShare, run.value("P", "storeys", "shear_x", "2") / Series.last(run.curve("P", "load")));
  }

  /**
   * Under the forces of a mode, a frame takes that mode's shape: the golden ratio for two masses.
   */
  @Test
  void aPatternByMode() {
    Run run =
        Run.of(
            Springs.line(2)
                + Springs.elastic("A", 1, 1)
                + Springs.elastic("B", 2, 1)
                + "mass N[1..2] 1 t along x  analysis P pushover { pattern mode  control N[2] x  to"
                + " 1  steps 1 }");
    near(0.618034, run.moved("P", "N[1]", "x"));
  }

  @Test
  void spanLoadsAreInTheBalanceOfEnergy() {
    Run run =
        beam(
            "geometry linear",
            "support A fixed  load L { line M z -4 }  analysis S static { apply L }");
    // The cantilever stores w^2 L^5 / 40 EI, of which 1 / 36 belongs to the beam with held ends.
    near(16 * 3125 / (40 * EI) * 35 / 36, Series.last(run.history("S", "energy", "stored")));
    near(16 * 3125 / (40 * EI) * 35 / 36, Series.last(run.history("S", "energy", "input")));
  }
}
