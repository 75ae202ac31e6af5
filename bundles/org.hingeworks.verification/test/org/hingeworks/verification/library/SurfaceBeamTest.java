package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.hingeworks.library.frames.hinges.Degradation;
import org.hingeworks.library.frames.hinges.LoopFit;
import org.hingeworks.library.frames.hinges.SurfaceHinge;
import org.hingeworks.library.frames.hinges.YieldSurface;
import org.hingeworks.mechanics.connection.Action;
import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The beam-columns of ANSR-II, DRAIN-TABS and Chen and Powell, against checks that are worked by
 * hand.
 */
class SurfaceBeamTest {
  private static final String TRILINEAR = "bending 100, 150 { ratio 0.1, 0.01 } ";
  private static final String GUIDED = "support B ry ";

  /** L is 100, and E I, E A and G J are 1e6. With shear, G As is 2400. */
  private static String beam(String kind, String settings) {
    return "plane XZ "
        + Push.span(100)
        + """
        material M elastic { E 1e6  G 1e6 }
        section S general { A 1  Iy 1  Iz 1  J 1  Ay 0.0024  Az 0.0024  material M }
        member C from A to B section S as\
        """
        + " "
        + kind
        + " { "
        + (settings.contains("geometry") ? "" : "geometry linear  ")
        + settings
        + " }\n";
  }

  /** Components of 9e5, 9e4 and 1e4 yield at 90 and 54. */
  @Test
  void parallelComponentsInSway() {
    Push push = Push.of(GUIDED + beam("parallel", TRILINEAR), "z", "2, -2, 2  steps 120");
    Push.assertNear(2, push.at(0, 1 / 6.0));
    Push.assertNear(3, push.at(0, 1));
    Push.assertNear(3.12, push.at(0, 2));
    Push.assertNear(-0.88, push.at(1, 2 - 1 / 3.0));
    Push.assertNear(-2.88, push.at(1, 0));
    Push.assertNear(3.12, push.at(2, 2));
    Push.assertNear(-156, push.last("hinge-actions", "My", "C", "start"));
    Push.assertNear(
        -(0.9 * 0.11 / 6 + 0.09 * 0.01), push.last("hinge-actions", "rotation_y", "C", "start"));
  }

  /**
   * With one hinge, the components in parallel leave 4000 - 2000^2 / 31,000, and a hinge in series
   * 3000.
   */
  @Test
  void aCantileverTellsTheTwoTheoriesApart() {
    Push.assertNear(0.387097, Push.of(beam("parallel", TRILINEAR), "z", "1").slope(0, 0.5, 0.8));
    // Kp = 6e4 r / (1 - r) is 3333.3 for r = 1 / 19.
    Push.assertNear(
        0.3, Push.of(beam("lumped", "bending 100 { ratio 1 / 19 }"), "z", "1").slope(0, 0.5, 0.8));
  }

  /** At half the axial strength. The tip of a surface with a bare m is rounded by 0.4 %. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "elliptic; 0.866025; 0.57735; 1e-4",
        "parabolic; 0.75; 1; 4e-3",
        "power  powers 1.5; 0.646447; 1.06066; 4e-3",
        "power  powers 1.5, 3; 0.914826; 0.52276; 4e-3",
        "separate  powers 3, 2, 2, 1.5; 0.864657; 0.472900; 4e-3"
      })
  void theFiveSurfaces(String surface, double moment, double flow, double share) {
    for (String kind : List.of("parallel", "lumped")) {
      Push push =
          Push.after(
              beam(kind, "bending 100  axial 1000  surface " + surface),
              "force B x -500",
              "z",
              "1");
      assertEquals(moment, push.at(0, 1), share * moment);
      assertEquals(
          flow * 0.1,
          push.last("hinges", "plastic_elongation", "C", "start")
              / push.last("hinges", "plastic_rotation_y", "C", "start"),
          0.1 * share * flow);
    }
  }

  @Test
  void biaxialBendingIsElliptic() {
    Run run =
        Run.of(
            "units m, N\n"
                + beam("parallel", "bending 100 { about y, z }").replace("plane XZ", "")
                + "load P { force B y 1 z 1 }  analysis Push pushover { apply P  control B z "
                + " to 1 }");
    assertEquals(Math.sqrt(0.5), Series.last(run.curve("Push", "load")), 1e-4);
  }

  /** Both ends yield at once, and share the plastic elongation. */
  @ParameterizedTest
  @ValueSource(strings = {"parallel", "lumped", "distributed"})
  void unequalAxialStrengths(String kind) {
    String model =
        beam(kind, "axial 100, 150 { ratio 0.1, 0.01  compression 300 }  surface elliptic");
    Push pulled = Push.of(model, "x", "0.1");
    Push.assertNear(100, pulled.at(0, 0.01));
    Push.assertNear(150, pulled.at(0, 0.06));
    Push.assertNear(154, pulled.at(0, 0.1));
    Push.assertNear(
        pulled.last("hinges", "plastic_elongation", "C", "start"),
        pulled.last("hinges", "plastic_elongation", "C", "end"));
    Push pressed = Push.of(model, "x", "-0.1");
    Push.assertNear(-300, pressed.at(0, -0.03));
    Push.assertNear(-350, pressed.at(0, -0.08));
  }

  /**
   * The report's N / L takes 1 off each of the slopes 12, 1.2 and 0.12. With the bowing of the
   * elastic beam the first is 12 - 1.2 P / L.
   */
  @ParameterizedTest
  @ValueSource(strings = {"chord", "frozen", "pdelta"})
  void compressionTiltsTheCurve(String geometry) {
    Push push =
        Push.after(
            GUIDED + beam("parallel", TRILINEAR + "geometry " + geometry),
            "force B x -100",
            "z",
            "2");
    if (geometry.equals("pdelta")) {
      assertEquals(10.8, push.slope(0, 0, 0.1), 0.01);
    } else {
      Push.assertNear(11, push.slope(0, 0, 0.1));
      Push.assertNear(0.2, push.slope(0, 0.3, 0.9));
    }
    assertEquals(-0.88, push.slope(0, 1.5, 2), 0.001);
  }

  @Test
  void shearAndOffsetsAreThoseOfAllBeams() {
    for (String kind : List.of("parallel", "lumped", "distributed", "planar")) {
      Push.assertNear(
          1 / 0.375, Push.of(beam(kind, "bending 1e4  shear flexible"), "z", "1").at(0, 1));
    }
    Push.assertNear(
        3e6 / (1e6 - 8e3),
        Push.of(beam("parallel", "bending 1e4  rigid 0, 20"), "z", "1").at(0, 1));
  }

  /** A moment of 60 moves nothing, and leaves 40 before that end yields. */
  @Test
  void initialForcesCountTowardsYield() {
    String model = beam("parallel", "bending 100  initial { My -60, 0 }");
    Push push = Push.of(model, "z", "1, -1");
    Push.assertNear(3, push.slope(0, 0, 0.1));
    Push.assertNear(0.4, push.at(0, 1));
    Push.assertNear(-1.6, push.at(1, -1));
    Run.attempt("units m, N\n" + model.replace("-60", "-160"))
        .expect(2, "cannot have these initial forces");
    Push tilted =
        Push.of(
            GUIDED + beam("planar", "bending 1e4  initial { axial -100 }  geometry pdelta"),
            "z",
            "0.01");
    assertEquals(10.8, tilted.slope(0, 0, 0.01), 0.01);
  }

  /**
   * Slopes 1000, 100, 10 and 1 turn at 100, 150 and 160. Reversed at 155, they turn at -45 and
   * -145.
   */
  @ParameterizedTest
  @ValueSource(strings = {"lumped", "distributed"})
  void mrozHardeningInOneAction(String kind) {
    Push push =
        Push.of(
            beam(kind, "axial 100, 150, 160 { ratio 0.1, 0.01, 0.001 }  surface elliptic"),
            "x",
            "0.11, -0.2  step 0.01");
    Push.assertNear(150, push.at(0, 0.06));
    Push.assertNear(155, push.at(0, 0.11));
    Push.assertNear(-45, push.at(1, 0.09));
    Push.assertNear(-145, push.at(1, -0.01));
    Push.assertNear(-160.4, push.at(1, -0.2));
  }

  /** In double curvature, or under a uniform moment, the member has the slopes of its curve. */
  @Test
  void theTwoFitsOfALumpedHinge() {
    Push.assertNear(
        1.2,
        Push.of(GUIDED + beam("lumped", "bending 100 { ratio 0.1 }"), "z", "1").slope(0, 0.5, 1));
    for (String member : List.of("lumped", "distributed")) {
      Run run =
          Run.of(
              "units m, N\n"
                  + beam(
                      member,
                      "bending 100 { ratio 0.1 } "
                          + (member.equals("lumped") ? "fit uniform" : "points 2"))
                  + "load P { moment B y 150 }  analysis S static { apply P }");
      Push.assertNear(100 * (100 / 1e6 + 50 / 1e5), run.moved("S", "B", "ry"));
    }
  }

  /** At S = (60, 160) on the ellipse (100, 200), with Kp = (1000, 4000), for a change (1, 0). */
  @ParameterizedTest
  @CsvSource({"false, 0.36, 0.96", "true, 0.529412, 0.705882"})
  void theSurfaceMovesByZieglerOrMroz(boolean nested, double alongY, double alongZ) {
    SurfaceHinge outer = subhinge(150, 250, null);
    SurfaceHinge inner = subhinge(100, 200, nested ? outer : null);
    double small = 1e-4;
    double[] flow = {9 / 25_000.0 * small, 6 / 25_000.0 * small};
    double[] forces = {60 + small, 160};
    outer.respond(new double[] {1e-4 * forces[0], 1e-4 * forces[1]}, 0);
    outer.commit();
    inner.respond(new double[] {1e-4 * forces[0] + flow[0], 1e-4 * forces[1] + flow[1]}, 0);
    inner.commit();
    assertArrayEquals(forces, inner.force, 1e-4 * small);
    assertArrayEquals(new double[] {alongY * small, alongZ * small}, inner.centre(), 1e-4 * small);
  }

  private static SurfaceHinge subhinge(double aboutY, double aboutZ, SurfaceHinge outer) {
    Action[] actions = {Action.MY, Action.MZ};
    return new SurfaceHinge(
        0,
        actions,
        new double[] {1e-4, 1e-4},
        new YieldSurface(new int[] {0, 0}, new double[] {2}),
        new SurfaceHinge.Level(
            new double[] {aboutY, aboutZ}, new double[2], new double[] {1000, 4000}),
        new Degradation(actions, action -> Degradation.Rule.NONE),
        outer);
  }

  /** The slopes 22, 7 and 0.4 of Section E2, with corners at 3 and 4.5, as a beam in sway. */
  private static Push concrete(String degrading) {
    String model =
        beam("lumped", "bending 150, 225 { ratio 7 / 22, 0.4 / 22 } " + degrading)
            .replace("Iy 1 ", "Iy 22 / 12 ");
    return Push.of(GUIDED + model, "z", "3 / 22 + 1.5 / 7 + 0.25 / 0.4, -0.6  step 0.01");
  }

  /**
   * Loaded to 4.75, its subhinges unload with 6 / 0.17045 = 35.2 and 9 / (0.7 * 0.58929) = 21.82.
   */
  @Test
  void degradationSoftensTheUnloading() {
    Push push = concrete("degrading { cracking 1, 0.4 }");
    assertEquals(
        4.75, Series.peak(Arrays.copyOf(push.load(), Series.turns(push.moved())[0] + 1)), 1e-4);
    assertEquals(1 / (1 / 22.0 + 1 / 35.2 + 1 / 21.818), push.slope(1, 0.9, 0.4), 1e-3);
    assertEquals(1 / (1 / 7.0 + 1 / 21.818), push.slope(1, 0.2, -0.2), 1e-3);
    assertArrayEquals(
        concrete("").load(), concrete("degrading { cracking 0, 0  yielding 0, 0 }").load(), 1e-6);
  }

  /**
   * Each formula gives the printed result from its printed operands. The report's own chain has two
   * slips, so the whole procedure is held to the same formulas worked without rounding.
   */
  @Test
  void thePrintedCalibration() {
    LoopFit fit = new LoopFit(new double[] {22, 7, 0.4}, new double[] {3, 4.5});
    Reference reference =
        new Reference(
            "The calibration of degradation",
            "Chen and Powell 1982, Section E2.3.1, to its printed digits");
    reference.check("Kc", 10.27, fit.plastic(0), 0.05);
    reference.check("Ky", 0.42, fit.plastic(1), 1.2);
    reference.check("Dy+", 0.6, fit.yielded(4.75), 2);
    reference.check("alpha 1", 1.0, fit.recovered(0, 7.7, 5.4) / 0.25, 1.5);
    reference.check("beta 1", 0.76, fit.recovered(1, 7.7, 5.4) / 0.5, 0.7);
    reference.check("alpha 2", 0.39, (fit.recovered(0, 7.6, 4.3) + 0.12) / 0.25, 1.3);
    reference.check("beta 2", 0.14, (fit.recovered(1, 7.6, 4.3) - 0.76 * 0.95) / 0.6, 3.5);
    assertArrayEquals(
        new double[] {0.969, -0.539, 0.646, 0.594},
        fit.coefficients(
            new double[] {4.75, 4.8}, new double[] {0.85, 0.83}, new double[] {7.7, 5.4, 7.6, 4.3}),
        1e-3);
    assertArrayEquals(
        new double[] {0.947, 0.755, 0.638, 0.356},
        fit.coefficients(
            new double[] {4.91, 5.06},
            new double[] {1.3, 1.05},
            new double[] {6, 4.73, 5.66, 3.64}),
        1e-3);
  }

  /** Fitted to a loop, the beam unloads from that loop's peak on that loop's slopes. */
  @Test
  void aFittedBeamRepeatsItsTest() {
    Push push =
        concrete(
            "degrading { test { slopes 22, 7, 0.4  corners 3, 4.5 loop { loads 4.75, 4.75 "
                + " plastic 0.75974, 0.75974  unloading 8.5, 5.4, 7.2, 5 } } }");
    assertEquals(8.5, push.slope(1, 0.9, 0.4), 1e-3);
    assertEquals(5.4, push.slope(1, 0.2, -0.2), 1e-3);
  }

  /**
   * Ke = 1e4 and Kp = 1e3, and C* = dt = 0.001 s. The backward difference gives the slope 1 / (1 /
   * Ke + 1 / (Kp + Ke)) in the first plastic step, and steady flow adds C* Ke times its rate.
   */
  @Test
  void strainRateAddsAnOverstress() {
    double[] force = pulledFast("backward", 0.001);
    Push.assertNear(100, force[10]);
    assertEquals(5238.1, (force[11] - force[10]) / 0.001, 0.2);
    double rate = 1 / 1.1;
    assertEquals(100 + 0.04 * 1e4 / 11 + 10 * rate / 1.1, force[50], 0.001);
  }

  /**
   * The trapezoidal rule has Kp + 2 Ke in its first step. At the time t after yield, the exact
   * force is 100 + (1e4 / 11) t + (10 / 1.21) (1 - exp(-1100 t)). Halving the step divides the
   * error by 4, and by 2 with the backward difference.
   */
  @Test
  void theTrapezoidalRuleIsOfSecondOrder() {
    double[] force = pulledFast("trapezoidal", 0.001);
    assertEquals(1 / (1 / 1e4 + 1 / 2.1e4), (force[11] - force[10]) / 0.001, 0.2);
    double exact = 100 + 10 / 11.0 + 10 / 1.21 * (1 - Math.exp(-1.1));
    for (String rule : List.of("backward", "trapezoidal")) {
      assertEquals(
          rule.equals("backward") ? 2 : 4,
          (pulledFast(rule, 0.00025)[44] - exact) / (pulledFast(rule, 0.000125)[88] - exact),
          0.15);
    }
  }

  private static double[] pulledFast(String rule, double step) {
    return Run.of(
            "units m, N, s\n"
                + beam(
                    "distributed",
                    "axial 100 { ratio 1 / 11 }  surface elliptic  rate { rates 0.1  increases"
                        + " 1  strain 1e-4  rule "
                        + rule
                        + " }")
                + """
                support B x  mass B 1 kg along z  load Move { displace B x 1 }
                record Ramp { times 0, 1
                values 0, 1  unit none }
                analysis H history { vary Move { record Ramp }  damping a0 0  duration 0.05  step\s\
                """
                + step
                + " }")
        .history("H", "member-forces", "N");
  }

  /**
   * Eq. B3.34 by hand for a cantilever with the shear ratio 0.5, whose first Gauss section has a
   * tenth of E I. The curvatures for unit end rotations are -+1 / L + (6 x / L - 3) / (1.5 L), and
   * the shear strain is -1 / 6.
   */
  @Test
  void theDisplacementFormSumsItsSections() {
    double[][] k = new double[2][2];
    for (int section = 0; section < 2; section++) {
      double sloping = (2 * section - 1) * Math.sqrt(3) / 1.5;
      double[] b = {(sloping - 1) / 100, (sloping + 1) / 100};
      for (int i = 0; i < 4; i++) {
        k[i / 2][i % 2] += 50 * ((section == 0 ? 1e5 : 1e6) * b[i / 2] * b[i % 2] + 2400 / 36.0);
      }
    }
    Push push =
        Push.of(
            beam("distributed", "bending 100 { ratio 0.1 }  form displacement  shear flexible"),
            "z",
            "1");
    Push.assertNear(1 / 0.375, push.slope(0, 0, 0.2));
    Push.assertNear((k[0][0] - k[0][1] * k[1][0] / k[1][1]) / 1e4, push.slope(0, 0.6, 1));
  }

  /**
   * Its sections stretch alike, so the one that yields hands its axial force to the other, and ends
   * with its whole moment on the arm 78.87. In equilibrium it keeps f = 0.3.
   */
  @ParameterizedTest
  @CsvSource({"displacement, 1", "force, 0.953939"})
  void theDisplacementFormShiftsItsAxialForce(String form, double moment) {
    Push push =
        Push.after(
            beam("distributed", "bending 100  axial 100  surface elliptic  points 2  form " + form),
            "force B x -30",
            "z",
            "10");
    Push.assertNear(100 * moment / 78.8675, push.at(0, 10));
  }

  /**
   * Yielded along y and then pushed along z by u yield displacements, a round surface carries 1 /
   * cosh(u) and tanh(u) of its strength. The report's substeps turn the force by up to 0.14 rad.
   * The return converges on that path with the first power of the step, and never leaves the
   * surface.
   */
  @Test
  void theReturnConvergesAsSubstepsDo() {
    double[] errors = new double[3];
    for (int i = 0; i < errors.length; i++) {
      Run run =
          Run.of(
              "units m, N\n"
                  + beam("lumped", "bending 100 { about y, z }").replace("plane XZ", "")
                  + "support B y, z  load Y { displace B y 1 }  load Z { displace B z 1 / 3 }"
                  + " analysis Y static { apply Y }  analysis Z static after Y { apply Z  steps "
                  + (7 << i)
                  + " }");
      double alongY = run.value("Z", "reactions", "y", "B");
      double alongZ = run.value("Z", "reactions", "z", "B");
      Push.assertNear(1, Math.hypot(alongY, alongZ));
      errors[i] = Math.hypot(alongY - 1 / Math.cosh(1), alongZ - Math.tanh(1));
    }
    assertTrue(errors[0] < 0.025, Arrays.toString(errors));
    assertEquals(2, errors[0] / errors[1], 0.1);
    assertEquals(2, errors[1] / errors[2], 0.1);
  }

  private static final String PLANE =
      "plane XZ "
          + Push.span(4)
          + """
          material M elastic { E 2e4 }  section S general { A 100  Iy 1  Iz 1  J 1  material M }
          members as planar { geometry linear }
          """;

  /**
   * A cantilever of stiffness 937.5 yields at 25. Its elastic 5 % then leaves 4 p - 4 p^2 / (3 + p)
   * of E I / L^3.
   */
  @Test
  void aPlaneBeamHasAStrengthEachWay() {
    Push push =
        Push.of(
            PLANE + "member C from A to B section S { bending 100, 60  hardening 5 % }",
            "z",
            "-0.08, 0.08");
    double slope = 312.5 * (0.2 - 0.01 / 3.05);
    Push.assertNear(937.5, push.slope(0, 0, -0.02));
    Push.assertNear(-25 - slope * (0.08 - 25 / 937.5), push.at(0, -0.08));
    Push.assertNear(15 + slope * (0.08 - 15 / 937.5), push.at(1, 0.08));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "squash 1000; -150; 100",
        "squash 1000; -575; 50",
        "squash 500, 1000; 287.5; 50",
        "interaction none; -900; 100",
        "interaction concrete  squash 400, 1000  balance 1.5, 0.3; -150; 125",
        "interaction concrete  squash 400, 1000  balance 1.5, 0.3; -650; 75",
        "interaction concrete  squash 400, 1000  balance 1.5, 0.3; 100; 75"
      })
  void theThreeShapesOfInteraction(String shape, double axial, double moment) {
    Push push =
        Push.after(
            PLANE + "member C from A to B section S { bending 100 { " + shape + " } }",
            "force B x " + axial,
            "z",
            "0.1");
    Push.assertNear(moment / 4, push.at(0, 0.1));
    assertEquals(0, push.last("hinges", "plastic_elongation", "C", "start"));
  }

  @Test
  void aPlaneColumnWarnsBeyondItsSquashLoad() {
    Run.attempt(
            "units m, N\n"
                + PLANE
                + "member C from A to B section S { bending 100 { squash 1000 }  hardening 1 % }"
                + "  load P { force B x -1100 }  analysis S static { apply P }")
        .expect(0, "passed the squash load");
  }

  /** Rigid hinges leave the member its stiffness, and the law is that of its ends in sway. */
  @Test
  void takedaAndImkHingesAreRigidAtFirst() {
    String model = GUIDED + beam("elastic", "start J  end J");
    Push takeda =
        Push.of(
            model + "connection J takeda { strength 100  ratio 0.1  alpha 0.5 }",
            "z",
            "1, -1  steps 60");
    Push.assertNear(12, takeda.slope(0, 0, 0.1));
    Push.assertNear(3, takeda.at(0, 1));
    Push.assertNear(3 / (0.25 + 0.375), takeda.slope(1, 0.9, 0.5));
    Push imk =
        Push.of(
            model
                + "connection J imk { strength 100  peak 1.2  plastic 0.01 rad  postcap 0.1 rad }",
            "z",
            "4  steps 240");
    Push.assertNear(2.4, imk.at(0, 7 / 6.0));
    Push.assertNear(2.4 - 0.24 * (4 - 7 / 6.0), imk.at(0, 4));
  }

  /**
   * A fixed beam collapses at 8 Mp / L under a point load, and its span is watched under a line
   * load.
   */
  @ParameterizedTest
  @ValueSource(strings = {"planar", "parallel", "lumped", "distributed"})
  void loadsBetweenTheNodes(String kind) {
    String model = "units m, N\n" + beam(kind, "bending 100") + "support B z, ry\n";
    Run.of(model + "load P { point C z -7.9 at 50 % }  analysis S static { apply P }");
    Run.attempt(model + "load P { point C z -8.1 at 50 % }  analysis S static { apply P }")
        .expect(3);
    Run line = Run.of(model + "load P { line C z -0.155 }  analysis S static { apply P }");
    assertEquals(100, line.value("S", "member-forces", "My", "C", "1", "0"), 0.01);
    assertFalse(line.err().contains("pass its strength"));
    Run beyond = Run.attempt(model + "load P { line C z -0.17 }  analysis S static { apply P }");
    assertTrue(beyond.status() == 3 || beyond.err().contains("pass its strength"));
  }
}
