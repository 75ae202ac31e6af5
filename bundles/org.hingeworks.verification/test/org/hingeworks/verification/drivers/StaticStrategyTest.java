package org.hingeworks.verification.drivers;

import static org.hingeworks.verification.drivers.Springs.elastic;
import static org.hingeworks.verification.drivers.Springs.line;
import static org.hingeworks.verification.drivers.Springs.spring;
import static org.hingeworks.verification.drivers.Springs.sway;
import static org.hingeworks.verification.drivers.Springs.total;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Strategies and path constraints, on problems that are worked out by hand in each comment. */
class StaticStrategyTest {
  /** Stiffness 100, then 10 beyond a force of 100, under 150: u = 1 + 50 / 10. */
  private static Run bilinear(String settings) {
    return Run.attempt(
        line(1)
            + spring("S", 1, 100, 100, 0.1)
            + "load P { force N[1] x 150 }  analysis A static { apply P "
            + settings
            + " }");
  }

  @Test
  void newtonNeedsTwoSolutions() {
    Run run = bilinear("steps 1  strategy { stiffness newton }").expect(0);
    assertEquals(6, run.moved("A", "N[1]", "x"), 1e-6);
    assertEquals(2, total(run, "A", "iterations"));
  }

  /**
   * The first solution leaves 45, and each later one 0.9 of that: 45 * 0.9^80 is just below 0.01.
   */
  @Test
  void constantStiffnessConvergesLinearly() {
    Run run =
        bilinear("steps 1  strategy { stiffness constant  unbalance 0.01  iterations 200 }")
            .expect(0);
    assertEquals(81, total(run, "A", "iterations"));
    assertEquals(1, total(run, "A", "factorizations"));
  }

  /** In one dimension BFGS is the secant method, which is exact once two points lie on a branch. */
  @Test
  void bfgsIsTheSecantMethod() {
    Run run = bilinear("steps 1  strategy { stiffness bfgs }").expect(0);
    assertEquals(6, run.moved("A", "N[1]", "x"), 1e-6);
    assertEquals(3, total(run, "A", "iterations"));
  }

  @Test
  void failureStopsOrGoesOnAsAsked() {
    String slow = "steps 1  strategy { stiffness constant  iterations 2  failure ";
    bilinear(slow + "stop }").expect(3, "largest unbalance stays at node N[1], direction x (S)");
    assertEquals(
        1.5 + 0.45 + 0.405,
        bilinear(slow + "continue }").expect(0, "outside the tolerance").moved("A", "N[1]", "x"),
        1e-6);
    assertEquals(6, bilinear(slow + "escalate }").expect(0).moved("A", "N[1]", "x"), 1e-6);
  }

  /** Procedure 4 never iterates: 7 steps of 15 reach 1.05, with 4.5 left over for the next. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
  void chiAndPowellsProcedures(int number) {
    Run run = bilinear("strategy { procedure " + number + "  unbalance 1e-4 }").expect(0);
    double[] sway = sway(run, "A");
    assertEquals(6, Series.last(sway), 2e-5);
    assertEquals(number < 4 ? 2 : 11, sway.length);
    if (number > 3) {
      assertEquals(number < 8 ? 1.05 : 1.5, sway[7], number > 10 ? 2e-3 : 2e-5);
    }
  }

  /**
   * S yields at u = 1, and T at u = 10 / 3 and a factor of 0.75. The next move of -0.5 would take
   * half of its force off S, so tr = 0.9 scales it by 0.2. The work of the load on N[1] tells: from
   * there it is 155 * 0.1 + 180 * 0.15, where the true path has 175 * 0.25 of its 15535.42.
   */
  @Test
  void aReversalIsScaledByItsRatio() {
    Run run =
        Run.of(
            line(3)
                + spring("S", 1, 100, 100, 0)
                + elastic("C", 1, 100)
                + spring("T", 2, 100, 1750 / 3.0, 0)
                + elastic("D", 3, 100)
                + """
                support N[3] x  load P { force N[2] x 2000  force N[1] x -200 }
                analysis A static { apply P  steps 1
                  strategy { events on  ratios 1, 0.9  iterations 0 } }
                """);
    assertEquals(10 / 3.0 - 0.25, run.moved("A", "N[1]", "x"), 1e-6);
    assertEquals(15535.42 - 1.25, Series.last(run.history("A", "energy", "input")), 0.01);
  }

  /** With t0 = 1.05 the first move of 1.5 is scaled by 0.7. */
  @Test
  void overshootAndReversalRatios() {
    Run run =
        Run.of(
            line(1)
                + spring("S", 1, 100, 100, 0.1)
                + """
                load P { force N[1] x 150 }
                analysis A static { apply P  steps 1
                  strategy { events on  ratios 1.05, 0.9  iterations 0 } }
                """);
    assertEquals(1, total(run, "A", "events"));
    // The work of the load tells where the step was cut: 105 * 1.05 / 2 + 127.5 * 4.95.
    assertEquals(686.25, Series.last(run.history("A", "energy", "input")), 1e-3);
    Run scaled = bilinear("steps 1  strategy { ratios 1.05, 0.9 }").expect(0);
    assertEquals(1, total(scaled, "A", "events"));
    assertEquals(6, scaled.moved("A", "N[1]", "x"), 1e-6);
  }

  private static Run parallel(int steps, String more) {
    return Run.of(
        line(1)
            + spring("A", 1, 100, 10, 0)
            + spring("B", 1, 100, 20, 0)
            + elastic("C", 1, 10)
            + "load P { force N[1] x 35 }  analysis A static { apply P  steps "
            + steps
            + "  strategy { events on  iterations 0 "
            + more
            + " } }");
  }

  /**
   * ANSR-III's check: a bar of 10 that is moved sideways by 5 stretches by 0.5 at a factor of
   * 0.6403.
   */
  @Test
  void anEventUnderLargeDisplacement() {
    Run run =
        Run.of(
            """
      units m, kN  plane XZ
      material M steel { E 2e8  fy 1e7  hardening 0 }
      section S general { A 1e-6  Iy 1  Iz 1  J 1  material M }
      node A at (0, 0, 0)  node B at (10, 0, 0)  node C at (10, 0, -100)
      member Bar from A to B section S as truss { fracture 1 }
      member Spring from C to B as ubar { stiffness 1e6  geometry linear }
      support A, C pinned  support B x
      load Move { force B z 5e6 }
      analysis A static { apply Move  steps 1  strategy { events on } }
      """);
    assertEquals(
        Math.sqrt(10.5 * 10.5 - 100) / 5, run.value("A", "fractures", "load_factor"), 1e-3);
  }

  /**
   * With the first stiffness kept, each iteration leaves 0.9 of the unbalance, so about 100 are
   * needed.
   */
  @Test
  void aForecastGivesUpEarlyOrGoesOnPastTheLimit() {
    String slow = "steps 1  strategy { stiffness constant  failure stop  ";
    assertEquals(6, bilinear(slow + "iterations 500 }").expect(0).moved("A", "N[1]", "x"), 0.01);
    int needed = (int) total(bilinear(slow + "iterations 500 }"), "A", "iterations");
    bilinear(slow + "iterations " + (needed - 5) + " }").expect(3);
    bilinear(slow + "iterations " + (needed - 5) + "  forecast " + (needed - 10) + " }").expect(0);
    Run hopeless = bilinear(slow + "iterations 20  forecast 3 }").expect(3);
    assertEquals(4, hopeless.summary("A").get("iterations").getAsInt());
  }

  /** Events at (0.1, 21) and (0.2, 32), the end at 0.5, and work 1.05 + 2.65 + 10.05. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void eventToEventIsExact(int steps) {
    Run run = parallel(steps, "");
    assertEquals(0.5, run.moved("A", "N[1]", "x"), 1e-6);
    assertEquals(2, total(run, "A", "events"));
    assertEquals(13.75, Series.last(run.history("A", "energy", "input")), 1e-5);
    assertEquals(0.5 + 2 + 1.25, Series.last(run.history("A", "energy", "stored")), 1e-5);
    assertEquals(4, run.value("A", "member-energy", "dissipated", "A"), 1e-5);
  }

  /** With one event, the rest is one move from (0.1, 21) at a slope of 110. */
  @Test
  void eventsMayBeCapped() {
    assertEquals(0.1 + 14 / 110.0, parallel(1, "substeps 1").moved("A", "N[1]", "x"), 1e-6);
  }

  /** Moves of at most 0.08 go to 0.08, 0.1, 0.18, 0.2, 0.28, 0.36, 0.44 and 0.5. */
  @Test
  void aLongMoveCountsAsAnEvent() {
    assertEquals(7, total(parallel(1, "stride 0.08"), "A", "events"));
  }

  /** The first move leaves 0.9 of the load above 100: 45 in one step, 11.25 in one to 112.5. */
  @Test
  void aLargeFirstUnbalanceHalvesTheStep() {
    String settings = "steps 1  strategy { stiffness newton  unbalance 1  failure cut  onset ";
    assertEquals(0, total(bilinear(settings + "46 }").expect(0), "A", "cuts"));
    assertEquals(2, total(bilinear(settings + "12 }").expect(0), "A", "cuts"));
    bilinear("steps 1  strategy { iterations 0  unbalance 44  failure stop }").expect(3);
    bilinear("steps 1  strategy { iterations 0  unbalance 46  failure stop }").expect(0);
  }

  /**
   * The first event moves to (0.11, 23.1), where the springs hold 22.1: half of 1 * 0.11 is lost.
   */
  @Test
  void anOvershootLeavesItsUnbalance() {
    Run run =
        Run.of(
            line(1)
                + spring("A", 1, 100, 10, 0)
                + elastic("C", 1, 110)
                + "load P { force N[1] x 32 }  analysis A static { apply P  steps 1  strategy {"
                + " events on  iterations 0  overshoot 1 } }");
    assertEquals(0.2, run.moved("A", "N[1]", "x"), 1e-6);
    assertEquals(
        23.1 * 0.11 / 2 + (23.1 + 32) / 2 * 0.09,
        Series.last(run.history("A", "energy", "input")),
        1e-5);
    assertEquals(0.11 / 2 + 0.09 / 2, Series.last(run.history("A", "energy", "error")), 1e-5);
  }

  /** A stiff column of height 100 under 200, on a spring of 1e5 that yields at 1000. */
  @Test
  void pDeltaTurnsTheCurveDown() {
    Run run =
        Run.attempt(
                """
                units m, kN
                plane XZ
                material M elastic { E 1e9 }
                section S general { A 1e3  Iy 1e3  Iz 1e3  J 1  material M }
                connection K bilinear { stiffness 1e5  strength 1000 }
                node A at (0, 0, 0)
                node B at (0, 0, 100)
                member C from A to B section S { start K  geometry pdelta }
                support A fixed
                load G { force B z -200 }
                load H { force B x 1 }
                analysis Dead static { apply G }
                analysis Push pushover after Dead { apply H  control B x  to 5  steps 5 }
                analysis Load static after Dead { apply H  factor 9 }
                """)
            .expect(3, "Load stopped at load factor 8");
    assertArrayEquals(new double[] {0, 8, 6, 4, 2, 0}, run.curve("Push", "load"), 1e-3);
    // To a sway of 1 the push does 4, gravity 1, and the spring stores 5.
    assertEquals(5, run.history("Push", "energy", "input")[1], 1e-3);
    assertEquals(5, run.history("Push", "energy", "stored")[1], 1e-3);
  }

  private static final String TRUSS =
      """
      units m, kN
      plane XZ
      material M elastic { E 200 GPa }
      section S general { A 1e-3  Iy 1e-4  Iz 1e-4  J 1e-6  material M }
      for i in 0..2 { node N[i] at (2 * i, 0, i == 1 ? 0.2 : 0) }
      for i in 1..2 { member M[i] from N[i - 1] to N[i] section S as truss }
      support N[0], N[2] pinned
      load L { force N[1] z -1 }
      measure Sag = - N[1] z
      """;

  /** P = 2 EA (1 - l / l0) y / l, for the present rise y. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "by largest  hold critical",
        "hold work  direction stiffness",
        "by measures  measures Sag  direction measure",
        "hold measure  held Sag  direction measure  rising Sag"
      })
  void everyConstraintPassesBothLimitPoints(String rules) {
    Run run =
        Run.of(
            TRUSS + "analysis P path { apply L  step 0.02  measure Sag  to 0.45 " + rules + " }");
    double[] load = run.curve("P", "load_factor");
    double[] sag = run.curve("P", "displacement");
    assertEquals(2, Series.turns(load).length);
    for (int i = 0; i < load.length; i++) {
      double length = Math.hypot(2, 0.2 - sag[i]);
      assertEquals(
          4e5 * (1 - length / Math.hypot(2, 0.2)) * (0.2 - sag[i]) / length, load[i], 0.01);
    }
  }

  /** Behind a soft spring the truss snaps back, and the pushover must land on its far branch. */
  @Test
  void aPushoverGetsPastASnapBack() {
    Run run =
        Run.of(
                TRUSS.replace("force N[1]", "force Top")
                    + """
                    section Soft general { A 5e-6  Iy 1  Iz 1  J 1  material M }
                    node Top at (2, 0, 5.2)
                    member Spring from N[1] to Top section Soft as truss { geometry linear }
                    support Top x
                    analysis P pushover { apply L  control Top z  to -1 }
                    """)
            .expect(0, "jumps");
    double rise = 0.2 + run.moved("P", "N[1]", "z");
    double length = Math.hypot(2, rise);
    assertTrue(rise < -0.2);
    assertEquals(4e5 * (1 - length / Math.hypot(2, 0.2)) * rise / length, 200 * (0.8 + rise), 0.02);
  }

  @Test
  void leeFrame() {
    Run run = Run.of(Run.EXAMPLES.resolve("analyses/lee-frame.frame"));
    double[] load = run.curve("Trace", "load_factor");
    double[] sag = run.history("Trace", "displacements", "z", "Loaded");
    Reference reference =
        new Reference("Case F, Lee frame", "OpenSees 3.8.0, 40 corotational elements a member");
    reference.check("upper limit load (N)", 1856.3, load[Series.turns(load)[0]], 1);
    reference.check("lower limit load (N)", -942.7, load[Series.turns(load)[1]], 1);
    reference.check("deflection at the snap-back (mm)", -610.1, sag[Series.turns(sag)[0]], 1);
    reference.check("deflection where it turns again (mm)", -507.6, sag[Series.turns(sag)[1]], 1);
  }

  /** Each step leaves (1 - (1 - theta) h) / (1 + theta h) of the way to go, with h = dt / a1. */
  @ParameterizedTest
  @CsvSource({"1, 0.6666667", "0.5, 0.6"})
  void viscousStepsShrinkTheGap(double theta, double left) {
    Run run =
        Run.of(
            line(1)
                + elastic("S", 1, 100)
                + "load P { force N[1] x 10 }  analysis V viscous { apply P  increments 1  damping"
                + " a1 2  step 1  theta "
                + theta
                + " }");
    double[] sway = sway(run, "V");
    for (int i = 0; i < sway.length; i++) {
      assertEquals(0.1 * (1 - Math.pow(left, i)), sway[i], 1e-7);
    }
    assertEquals(0.1, Series.last(sway), 1e-4);
  }

  /** A rigid-plastic loop with ductility 4 has (2 / pi) (1 - 1 / 4). */
  @Test
  void equivalentDampingOfALoop() {
    Run run =
        Run.of(
            line(1)
                + spring("S", 1, 100, 10, 0)
                + "load P { force N[1] x 1 }  analysis P pushover { apply P  control N[1] x  to"
                + " 0.4, -0.4, 0.4 }");
    assertEquals(1.5 / Math.PI, run.value("P", "cycles", "damping_ratio"), 1e-6);
  }

  /** Clearance 1, slopes 100 and 10, yield at 200: the gap is 2.8 after a pull to 5. */
  @Test
  void aUbarWidensItsGap() {
    Run run =
        Run.of(
            line(1)
                + elastic("Guide", 1, 1)
                + """
                member U from N[0] to N[1] as ubar { clearance 1  stiffness 100, 10  strength 200 }
                load P { force N[1] x 1 }
                analysis P pushover { apply P  control N[1] x  to 5, 0, 6  step 0.2
                  strategy { events on  iterations 0 } }
                """);
    double[] force = run.history("P", "member-forces", "N", "U");
    double[][] expected = {
      {5, 0}, {15, 200}, {25, 220}, {35, 20}, {36, 0}, {64, 0}, {65, 20}, {80, 230}
    };
    for (double[] point : expected) {
      assertEquals(point[1], force[(int) point[0]], 1e-3);
    }
    assertFalse(run.err().contains("outside the tolerance"));
  }

  /** Beside the support that moves by 4: 100 u = 100 + 10 (3 - u). */
  @Test
  void eventsUnderAMovingSupportStillEndInBalance() {
    Run run =
        Run.of(
            line(2)
                + elastic("A", 1, 100)
                + spring("B", 2, 100, 100, 0.1)
                + "support N[2] x  load D { displace N[2] x 4 }\n"
                + "analysis A static { apply D  steps 1  strategy { events on  iterations 0 } }");
    assertEquals(13 / 11.0, run.moved("A", "N[1]", "x"), 1e-5);
    assertFalse(run.err().contains("outside the tolerance"));
  }

  /** H = (M - P u) / L on a stiff post: nearly 100 / 4 as its foot yields, and -75 at the end. */
  @Test
  void aLoadThatHoldsTheFrameBackIsNotItsPeak() {
    Run run =
        Run.of(
            """
            units m, kN  plane XZ
            material S steel { fy 355 MPa }
            section Post general { A 1  Iy 1  Iz 1  J 1  material S }
            connection Foot bilinear { strength 100  stiffness 1e6  hardening 0 }
            node A at (0, 0, 0)  node B at (0, 0, 4)  support A fixed
            member C from A to B section Post as elastic { start Foot }
            load P { force B z -2000 }  load H { force B x 1 }
            analysis Dead static { apply P }
            analysis Push pushover after Dead { apply H  control B x  to 0.2  step 0.0005 }
            """);
    assertEquals(-75, Series.last(run.curve("Push", "load")), 0.5);
    assertTrue(run.out().contains("peak load 24.7"), run.out());
  }
}
