package org.hingeworks.verification.drivers;

import static org.hingeworks.verification.drivers.Springs.elastic;
import static org.hingeworks.verification.drivers.Springs.line;
import static org.hingeworks.verification.drivers.Springs.oscillator;
import static org.hingeworks.verification.drivers.Springs.spring;
import static org.hingeworks.verification.drivers.Springs.sway;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hingeworks.verification.Frames;
import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Integration in time, excitations, damping and spectra, against values worked out by hand. */
class TimeTest {
  /** A dashpot a1 k beside a spring k carries a1 k v. */
  @Test
  void aCutGivesItsDampingApart() {
    Run run =
        Run.of(
            Springs.line(1)
                + Springs.spring("S", 1, 100, 0, 0)
                + """
                mass N[1] 1 t along x  watch node N[1]  cut Middle at (0.5, 0, 0) normal (1, 0, 0)
                analysis H history {
                  damping a1 0.02  initial { nodes N[1]  velocity (1, 0, 0) }
                  step 0.01  duration 0.1 }
                """);
    assertEquals(
        2 * run.value("H", "watched-velocities", "x"), run.value("H", "cut-damping", "x"), 1e-5);
    assertEquals(100 * run.moved("H", "N[1]", "x"), run.value("H", "cuts", "x"), 1e-5);
  }

  private static final double W = 2 * Math.PI;
  private static final String FREE = "damping a0 0  tolerance 1e-9  collapse { displacement 1e3 } ";
  private static final String TWO_MASSES =
      line(2) + elastic("A", 1, 1) + elastic("B", 2, 1) + "mass N[1..2] 1 t along x\n";

  /**
   * From u = 1 at rest, a step of 0.5 gives du = -2 / 17 and dv = -8 / 17, so an error of 1 / 34.
   */
  @ParameterizedTest
  @CsvSource({"0.0295, 0.5", "0.0293, 0.25"})
  void oneStepAndItsMidstepError(double allowed, double taken) {
    Run run =
        Run.of(
            oscillator(1)
                + "watch node N[1]  analysis H history { "
                + FREE
                + "initial { nodes N[1]  displacement (1, 0, 0) }  step 0.5  duration 1  midstep {"
                + " error "
                + allowed
                + "  longest 0.5 } }");
    assertEquals(taken, run.curve("H", "time")[1]);
    assertEquals((4 - taken * taken) / (4 + taken * taken), sway(run, "H")[1], 2e-6);
    assertEquals(
        -4 * taken / (4 + taken * taken), run.history("H", "watched-velocities", "x")[1], 2e-6);
    assertEquals(
        0.5,
        Series.last(run.history("H", "energy", "kinetic"))
            + Series.last(run.history("H", "energy", "stored")),
        2e-6);
  }

  /** The rule turns the state by 2 atan(w dt / 2) in each step. */
  @Test
  void averageAccelerationLengthensThePeriod() {
    Run run =
        Run.of(
            oscillator(W * W)
                + "analysis H history { "
                + FREE
                + "initial { nodes N[1]  velocity (1, 0, 0) }  step 0.1  duration 1 }");
    assertEquals(0.0910170, sway(run, "H")[1], 1e-7);
    assertEquals(-0.0308810, sway(run, "H")[10], 1e-7);
    assertEquals(0, Series.peak(run.history("H", "energy", "error")), 1e-9);
  }

  /** With gamma 1/2, u = cos(n a), where cos a = 1 - x^2 / (2 + 2 beta x^2) and x = w dt. */
  @Test
  void linearAcceleration() {
    Run run =
        Run.of(
            oscillator(1)
                + "analysis H history { "
                + FREE
                + "initial { nodes N[1]  displacement (1, 0, 0) }  step 0.8  duration 8  beta 1 / 6"
                + " }");
    assertEquals(Math.cos(10 * Math.acos(1 - 0.64 / (2 + 0.64 / 3))), sway(run, "H")[10], 2e-6);
  }

  /**
   * For long steps the double root tends to -(1 + alpha) / (1 - alpha), so u = (a + b n) root^n.
   */
  @Test
  void hhtDampsHighFrequencies() {
    Run run =
        Run.of(
            oscillator(1e10)
                + "analysis H history { "
                + FREE
                + "initial { nodes N[1]  displacement (1e-3, 0, 0) }  step 1  duration 20  hht -0.1"
                + " }");
    double[] u = sway(run, "H");
    double root = -0.9 / 1.1;
    assertEquals(0, u[17] - 2 * root * u[16] + root * root * u[15], 1e-4 * Math.abs(u[16]));
    assertTrue(Math.abs(u[20]) < 0.1 * u[0]);
  }

  @Test
  void aStepForceDoublesTheStaticDisplacement() {
    Run run =
        Run.of(
            oscillator(W * W)
                + "load P { force N[1] x 1 }  record Step { times 0, 9  values 1, 1 }"
                + "analysis H history { "
                + FREE
                + "vary P record Step  duration 1 }");
    assertEquals(2 / (W * W), Series.peak(sway(run, "H")), 1e-7);
  }

  /** Of an energy of 2, the spring takes 0.5 elastically and 1.5 in a slip of 0.15 at 10. */
  @Test
  void anImpactLeavesItsSlipAtRest() {
    Run run =
        Run.of(
            line(1)
                + spring("S", 1, 100, 10, 0)
                + "mass N[1] 1 t along x  analysis H history { "
                + FREE
                + "initial { nodes N[1]  velocity (7, 0, 0) }  energy 2  step 1e-3  duration 0.5 } "
                + " analysis R rest after H");
    assertEquals(0.25, Series.peak(sway(run, "H")), 1e-5);
    assertEquals(0.15, run.moved("R", "N[1]", "x"), 1e-5);
    assertEquals(1.5, Series.last(run.history("H", "energy", "dissipated")), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"a1 0.01, true", "a0 0.6, false"})
  void movingSupportsEqualAGroundAccelerationUnlessMassIsDamped(String damping, boolean equal) {
    String rest = " damping " + damping + "  step 2 ms  duration 3 }\n";
    Run run =
        Run.of(
            oscillator(W * W)
                + "record R \"RECORDS/elcentro-1940-ns.csv\"  measure D = N[1] x - N[0] x\n"
                + "analysis U history { ground x R"
                + rest
                + "analysis S history { ground x R supports N[0]"
                + rest);
    double[] uniform = run.history("U", "measures", "D");
    double gap =
        Series.peak(Series.combined(1, uniform, -1, run.history("S", "measures", "D")))
            / Series.peak(uniform);
    assertTrue(equal ? gap < 2e-3 : gap > 0.02, "They differ by " + gap);
    assertEquals(!equal, run.err().contains("also resists the motion"), run.err());
    assertTrue(run.summary("S").get("energy_error").getAsDouble() < 1e-3);
  }

  @Test
  void twoHistoriesInARowEqualOne() {
    String same = " damping a0 0.3 a1 0.002  step 0.01  tolerance 1e-8 ";
    Run run =
        Run.of(
            Frames.TWO_STOREYS
                + "analysis Whole history after Dead { ground x EW peak 4 m/s2"
                + same
                + "duration 3 }"
                + "analysis First history after Dead { ground x EW peak 4 m/s2"
                + same
                + "duration 2 }  analysis M modal after First { modes 1 }"
                + "analysis Second history after M { ground x EW peak 4 m/s2  delay -2"
                + same
                + "duration 1 }analysis Branch history after Whole at step 200 { ground x EW peak 4"
                + " m/s2  delay -2"
                + same
                + "duration 1 }");
    assertEquals(run.moved("Whole", "N[0, 2]", "x"), run.moved("Second", "N[0, 2]", "x"), 1e-3);
    assertEquals(run.moved("Whole", "N[0, 2]", "x"), run.moved("Branch", "N[0, 2]", "x"), 1e-3);
  }

  /** w = 0.618034 and 1.618034, and h = a0 / 2w + a1 w / 2. */
  @ParameterizedTest
  @CsvSource({
    "a0 0.1 a1 0.02, 0.087082, 0.047082",
    "'modal 2 %, 7 %', 0.02, 0.07",
    "a0 0.1 a1 0.02  step 0.1, 0.087082, 0.047082",
    "a1 0.02 matrix tangent, 0.00618034, 0.01618034",
    "a1 0.02 members A  damping a0 0.1 nodes N[2], 0.0630132, 0.0130132"
  })
  void eachModesDampingIsReported(String damping, double first, double second) {
    Run run =
        Run.of(
            TWO_MASSES
                + "analysis H history { initial { nodes N[2]  velocity (0.1, 0, 0) }  duration 1 "
                + " damping "
                + damping
                + " }");
    assertArrayEquals(
        new double[] {first, second}, run.column("H", "damping", "damping_ratio"), 1e-6);
  }

  /** Started in its first mode, the frame decays as one oscillator with that mode's share. */
  @Test
  void modalDampingActsOnTheMode() {
    Run run =
        Run.of(
            TWO_MASSES
                + "analysis H history { damping modal 5 %, 30 %  step 0.02  duration 12  tolerance"
                + " 1e-7 initial { nodes N[1]  velocity (0.1, 0, 0) }  initial { nodes N[2] "
                + " velocity (0.1618034, 0, 0) } }");
    double damped = 0.618034 * Math.sqrt(1 - 0.0025);
    assertEquals(
        0.1 / damped * Math.exp(-0.05 * 0.618034 * 12) * Math.sin(12 * damped),
        Series.last(sway(run, "H")),
        2e-5);
  }

  /** A mass at (0, 2) from the centre feels -2 times a rotation about Z, along X. */
  @Test
  void groundRotationAndPlanAngle() {
    String rest = " damping a0 0.3  step 0.01 }\n";
    Run run =
        Run.of(
            oscillator(W * W)
                + "record A { values 0, 1, -1, 0  step 0.3  unit m/s2 }  record T { values 0, 1,"
                + " -1, 0  step 0.3  unit rad/s2 }analysis X history { ground x A"
                + rest
                + "analysis T history { ground rz T centre (1, -2, 0)"
                + rest
                + "analysis A history { ground y A angle -30 deg"
                + rest);
    assertEquals(-2, run.moved("T", "N[1]", "x") / run.moved("X", "N[1]", "x"), 1e-5);
    assertEquals(0.5, run.moved("A", "N[1]", "x") / run.moved("X", "N[1]", "x"), 1e-5);
  }

  /** Modal base shears are 1.894427 and 0.105573, and CQC correlates them by 0.008856. */
  @ParameterizedTest
  @CsvSource({"srss, 1.897367, 3.065942", "cqc, 1.898300, 3.065363"})
  void aFlatSpectrum(String rule, double shear, double roof) {
    Run run =
        Run.of(
            TWO_MASSES
                + "analysis S spectrum { along x  table { periods 0  accelerations 1 }  combine "
                + rule
                + " }");
    assertEquals(shear, run.value("S", "base", "base_shear_x"), 3e-6);
    assertEquals(shear, run.value("S", "member-forces", "N", "A"), 3e-6);
    assertEquals(roof, run.moved("S", "N[2]", "x"), 3e-6);
  }

  /**
   * The codes' own formulas; and under a step, an oscillator reaches 1 + exp(-pi h / sqrt(1 -
   * h^2)).
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          asce7 { SDS 10  SD1 6 }                           | 0.06 | 7
          asce7 { SDS 10  SD1 6 }                           | 1.5  | 4
          asce7 { SDS 10  SD1 6  TL 4 }                     | 5    | 0.96
          eurocode8 { ag 2  soil C }                        | 0.1  | 4.025
          eurocode8 { ag 2  soil B }  damping 11 %          | 1    | 2.371708
          eurocode8 { ag 2  soil D  type 2 }                | 2    | 0.81
          eurocode8 { ag 2  soil A  q 4 }                   | 3    | 0.4
          table { periods 1, 3  velocities 1, 2 }  scale 2  | 2    | 9.424778
          record Step                                       | 0.5  | 1.854468
          """)
  void spectralAccelerations(String source, double period, double acceleration) {
    Run run =
        Run.of(
            oscillator(W * W / (period * period))
                + "record Step { times 0, 20  values 1, 1  unit m/s2 }  analysis S spectrum { along"
                + " x "
                + source
                + " }");
    assertEquals(acceleration, run.value("S", "base", "base_shear_x"), 1e-5 * acceleration);
  }

  @Test
  void collapseIsAResult() {
    Run run =
        Run.of(
            Frames.TWO_STOREYS
                + "analysis Q history after Dead { ground x EW peak 4 m/s2  damping rayleigh 3 % "
                + " collapse { drift 1 % } }  analysis R rest after Q");
    assertEquals("collapsed", run.summary("Q").get("status").getAsString());
    double[] lower = run.history("Q", "storeys", "worst_drift_x", "1");
    double[] upper = run.history("Q", "storeys", "worst_drift_x", "2");
    double[] drift =
        IntStream.range(0, lower.length)
            .mapToDouble(i -> Math.max(Math.abs(lower[i]), Math.abs(upper[i])))
            .toArray();
    assertTrue(
        Math.abs(Series.last(drift)) > 0.01
            && Series.peak(Arrays.copyOf(drift, drift.length - 1)) <= 0.01);
    assertTrue(run.out().contains("R was not run, because Q ended in collapse"));
  }

  /**
   * Without one of two springs, a load of 10 swings from 0.05 to 0.15 about its new rest at 0.1.
   */
  @Test
  void aMemberIsLostSuddenlyOrSlowly() {
    Run run =
        Run.of(
            oscillator(100)
                + elastic("T", 1, 100)
                + "load P { force N[1] x 10 }  analysis A static { apply P }"
                + "analysis H history after A { "
                + FREE
                + "remove T  duration 1 }  analysis S static after A { remove T }");
    assertEquals(0.15, Series.peak(sway(run, "H")), 1e-4);
    assertEquals(0.075, sway(run, "S")[5], 1e-7);
    assertEquals(0.1, run.moved("S", "N[1]", "x"), 1e-7);
    assertEquals(0, run.value("S", "member-forces", "N", "T"));
  }

  @ParameterizedTest
  @CsvSource({"A1, 1400", "A2, 1400", "B1, 1141", "B2, 845", "B3, 533", "C1, 1763"})
  void upliftingFrame(String name, int steps) {
    Run run = Run.of(Run.EXAMPLES.resolve("analyses/uplifting-frame.frame"), "--analysis", name);
    new Reference("Frame with base uplift", "Oughourlian and Powell, ANSR-III (1982), Table 6.2")
        .check("time steps, case " + name, steps, run.summary(name).get("steps").getAsInt(), 10);
    assertEquals(7.61, run.value("Dead", "member-forces", "N", "Pad[0]"), 1e-4);
  }

  /**
   * m = k = 1, c = 0.4, a step of 0.5 from rest, and a load that rises to 1. With alpha = -0.2,
   * beta is 0.36 and gamma 0.7, so u = wp / (1 / 0.09 + 0.4 wc 0.7 / 0.18 + 0.8) for the weights w.
   */
  @ParameterizedTest
  @CsvSource({"all, 0.8, 0.8", "loads, 0.8, 1", "resistance, 1, 1"})
  void theFormsOfHhtWeightDifferentForces(String form, double onLoads, double onDamping) {
    String rest = " damping a0 0.4  step 0.5  duration 0.5  hht -0.2  weighted " + form + " }\n";
    Run run =
        Run.of(
            oscillator(1)
                + """
                load P { force N[1] x 1 }  record R { times 0, 0.5  values 0, 1 }
                record G { times 0, 0.5  values 0, -1  unit m/s2 }
                """
                + "analysis H history { vary P record R"
                + rest
                + "analysis G history { ground x G"
                + rest);
    double expected = onLoads / (1 / 0.09 + 0.4 * onDamping * 0.7 / 0.18 + 0.8);
    assertEquals(expected, sway(run, "H")[1], 1e-7);
    assertEquals(expected, sway(run, "G")[1], 1e-7);
  }

  private static final String IMPACT =
      line(1)
          + spring("S", 1, 100, 10, 0)
          + "mass N[1] 1 t along x  watch node N[1]  analysis H history { "
          + FREE
          + "initial { nodes N[1]  velocity (2, 0, 0) }  step 0.1  duration 0.2 ";

  /**
   * An elastic step gives u = 80 / 500, v = 1.2 and a = -16, but the spring holds only 10. The next
   * one has no stiffness and ends at a = -10, so it moves by 0.12 + (a0 - 10) / 400.
   */
  @ParameterizedTest
  @CsvSource({"'', -16", "correct accelerations, -10"})
  void theUnbalanceGoesIntoTheAccelerations(String correction, double acceleration) {
    Run run = Run.of(IMPACT + correction + " strategy { iterations 0 } }");
    assertEquals(0.16, sway(run, "H")[1], 1e-7);
    assertEquals(acceleration, run.history("H", "absolute-accelerations", "x", "N[1]")[1], 1e-5);
    assertEquals(0.28 + (acceleration - 10) / 400, sway(run, "H")[2], 1e-7);
  }

  /**
   * The step ends at u = 70 / 400 with v = 1.5, but the spring has taken 0.5 + 10 (u - 0.1) of the
   * energy of 2, which leaves v^2 = 1.5.
   */
  @ParameterizedTest
  @CsvSource({"'', 2.25", "correct velocities, 1.5"})
  void velocitiesFollowTheEnergyAcrossAnEvent(String correction, double squared) {
    Run run = Run.of(IMPACT + correction + " strategy { events on } }");
    assertEquals(0.175, sway(run, "H")[1], 1e-7);
    assertEquals(Math.sqrt(squared), run.history("H", "watched-velocities", "x")[1], 1e-5);
    assertEquals(0, Series.peak(run.history("H", "energy", "error")), 1e-6);
  }

  /** A step of 0.5 has the error 1 / 34, so the impulse 1 / 102. One of 0.4 has 1 / 52. */
  @ParameterizedTest
  @CsvSource({"impulse 0.0099, 0.5", "impulse 0.0097, 0.25", "error 0.02 shrink 0.8, 0.4"})
  void theStepShrinksByTheChosenError(String limits, double taken) {
    assertEquals(taken, Run.of(released(limits)).curve("H", "time")[1], 1e-7);
  }

  /** A unit mass at the speed 1 yields at 0.1, and stops after 0.05 + 0.5 / 0.1. */
  @Test
  void commitsWithinARejectedStepAreTakenBack() {
    Run run =
        Run.of(
            line(1)
                + spring("S", 1, 1, 0.1, 0)
                + "mass N[1] 1 t along x  analysis H history { "
                + FREE
                + "initial { nodes N[1]  velocity (1, 0, 0) }  step 0.5  duration 11  midstep {"
                + " error 0.001  longest 0.5 }  strategy { stiffness constant  state 1 } }");
    assertTrue(Springs.total(run, "H", "rejections") > 0);
    assertEquals(5.05, Series.peak(sway(run, "H")), 0.005);
  }

  private static String released(String limits) {
    return oscillator(1)
        + "analysis H history { "
        + FREE
        + "initial { nodes N[1]  displacement (1, 0, 0) }  step 0.5  duration 5  midstep { "
        + limits
        + "  longest 2 } }";
  }

  @Test
  void theStepGrowsAfterCalmOnes() {
    assertArrayEquals(
        new double[] {0, 0.5, 1, 1.5, 2.25, 3, 3.75, 4.875, 5},
        Run.of(released("error 100  calm 3  grow 1.5")).curve("H", "time"),
        1e-9);
  }

  @Test
  void tooLargeAnErrorInTheShortestStepStopsTheAnalysis() {
    Run run =
        Run.command("run", Run.file("m.frame", released("error 0.01  most 0.02  shortest 0.5")));
    assertTrue((run.expect(3).out() + run.err()).contains("the shortest step leaves too large"));
  }

  /** The ground creeps 20 lengths of the frame away, and the frame only goes along. */
  @Test
  void aFrameThatItsSupportsCarryAwayHasNotCollapsed() {
    Run run =
        Run.of(
            oscillator(W * W)
                + "record R { times 0, 20, 180, 200  values 0, 1, 19, 20  unit m }\n"
                + "analysis S history { ground x R supports N[0]  damping a1 0.05  step 0.1 }");
    assertEquals("completed", run.summary("S").get("status").getAsString());
    assertEquals(20, run.moved("S", "N[1]", "x"), 0.01);
  }
}
