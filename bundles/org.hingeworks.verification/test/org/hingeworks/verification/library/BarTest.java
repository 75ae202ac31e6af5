package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.text.Numbers;
import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bars of DRAIN-3DX and ANSR-II, links and the damper, against closed forms. */
class BarTest {
  /** E A / L is 20,000. */
  private static String bar(String material) {
    return Push.span(1000)
        + "hold y, z  material M yielding { E 200000 "
        + material
        + " }\n"
        + "section S general { A 100  Iy 1e6  Iz 1e6  J 1e6  material M }  member T from A to B"
        + " section S as truss { geometry linear }";
  }

  @Test
  void aBarYieldsBothWays() {
    Push drain = Push.of(bar("strength 250  ratio 0.02"), "x", "5, -5, 5");
    Push.assertNear(25_000, drain.at(0, 1.25));
    Push.assertNear(26_500, drain.at(0, 5));
    Push.assertNear(-24_500, drain.at(1, 0));
    double firstLeg = 25_000 * 1.25 / 2 + 25_750 * 3.75 - 26_500.0 * 26_500 / 40_000;
    Push.assertNear(firstLeg + 367_500, drain.last("member-energy", "dissipated"));

    Push ansr = Push.of(bar("strength 250  ratio 0.05"), "x", "5, -5, 0");
    Push.assertNear(-21_250, ansr.at(1, 2.5));
    Push.assertNear(23_750, Series.last(ansr.load()));
    Push.assertNear(6.25, ansr.last("springs", "accumulated_positive"));
    Push.assertNear(-7.5, ansr.last("springs", "accumulated_negative"));
  }

  @Test
  void aBarBucklesAndComesBack() {
    String model = bar("strength 250, 50  ratio 0.05  unloading buckling");
    Push pressed = Push.of(model, "x", "-2, 0, -2  step 0.05");
    Push.assertNear(-6750, pressed.at(0, -2));
    assertEquals(0, pressed.at(1, 0), 1e-3);
    assertEquals(0, pressed.last("springs", "accumulated_negative"));
    assertEquals(0, pressed.last("member-energy", "dissipated"), 1e-2);
    Push stretched = Push.of(model, "x", "5, 0");
    Push.assertNear(-1250, stretched.at(1, 3.5));
    Push.assertNear(-4750, stretched.at(1, 0));
  }

  /**
   * From event to event it needs no iteration. An overshoot of 500 lets it stay elastic up to
   * 25,500.
   */
  @ParameterizedTest
  @CsvSource({"26500, 0, 5", "25400, 0, 2.25", "25400, 500, 1.27"})
  void eventsFindTheCorner(double load, double overshoot, double moved) {
    Run run =
        Run.of(
            "units m, N\n"
                + bar("strength 250  ratio 0.02")
                + " load P { force B x "
                + load
                + " }  analysis S static { apply P  steps 2  strategy { events on  iterations 0"
                + "  overshoot "
                + overshoot
                + " } }");
    Push.assertNear(moved, run.moved("S", "B", "x"));
  }

  /** An initial force that nothing holds shortens the bar by F L / E A, and is gone. */
  @Test
  void anInitialForceActsOnTheNodes() {
    Run run =
        Run.of(
            "units m, N\n"
                + bar("strength 250")
                + " load P { prestress T 2000 }  analysis S static { apply P }");
    Push.assertNear(-0.1, run.moved("S", "B", "x"));
    assertEquals(0, run.value("S", "member-forces", "N"), 1e-6);
  }

  /**
   * With engineering strain, P = 2 E A (1 - L / L0) y / L at the rise y. Green's strain gives 3.792
   * for the peak.
   */
  @Test
  void twoBarsSnapThrough() {
    Push push =
        Push.of(
            """
        node A at (0, 0, 0)  node B at (100, 0, 10)  node C at (200, 0, 0)  support A, C fixed
        hold y
        material M yielding { E 1e4  strength 1e4 }  section S general { A 1  Iy 1e3  Iz 1e3  J 1
        material M }
        members as truss  member L from A to B section S  member R from B to C section S""",
            "z",
            "-20");
    double rise = 5.8;
    double length = Math.hypot(100, rise);
    Push.assertNear(
        -2e4 * (1 - length / Math.hypot(100, 10)) * rise / length, push.at(0, rise - 10));
    assertEquals(3.79198, -push.at(0, -4.2), 0.02);
    assertEquals(0, push.at(0, -10), 1e-6);
  }

  private static final String GREEN =
      """
      hold y  material M yielding { E 1e4  strength 1e4 }
      section S general { A 1  Iy 1e3  Iz 1e3  J 1  material M }  members as truss { strain green }
      """;

  /** P = E A w (h - w) (2 h - w) / L0^3 for the rise h = 10 and the half span 100. */
  @Test
  void greensStrainSnapsThrough() {
    Push push =
        Push.of(
            GREEN
                + """
        node A at (0, 0, 0)  node B at (100, 0, 10)  node C at (200, 0, 0)  support A, C fixed
        member L from A to B section S  member R from B to C section S""",
            "z",
            "-4.2265, -20  step 0.5");
    Reference reference = new Reference("A shallow truss with Green's strain", "Closed form");
    reference.check("limit load", 3.79198, -push.at(0, -4.2265), 1e-3);
    assertEquals(0, Series.last(push.load()), 1e-6);
  }

  /** Stretched by 10 %, it has the strain 0.105, and pulls with 1.1 times that. */
  @Test
  void greensStressIsOnTheFirstLength() {
    Push push =
        Push.of(GREEN + Push.span(100) + "hold z  member T from A to B section S", "x", "10");
    Push.assertNear(1155, push.at(0, 10));
    Push.assertNear(1155, push.last("member-forces", "N"));
    Push.assertNear(1050, push.last("springs", "force"));
  }

  /** N = 10 + 1e4 * 0.00125 at the deflection 5, and P = 2 N w / L0. A spring adds 5. */
  @Test
  void aPrestressedStringWithGreensStrain() {
    Push push =
        Push.after(
            GREEN
                + """
        node A at (0, 0, 0)  node B at (100, 0, 0)  node C at (200, 0, 0)  support A, C fixed
        member L from A to B section S  member R from B to C section S
        node G at (100, 0, 0)  support G fixed  law K linear { stiffness 1 }
        member Holds from G to B as spring { z K }""",
            "prestress L, R 10",
            "z",
            "5");
    Push.assertNear(7.25, push.at(0, 5));
  }

  /** Two preloaded links make a string: P = 2 N w / L, with N = 10 + 100 (L - 100). */
  @Test
  void aPreloadedCableIsAString() {
    Push push =
        Push.of(
            """
        node A at (0, 0, 0)  node B at (100, 0, 0)  node C at (200, 0, 0)  support A, C fixed
        hold y
        law Cable gap { stiffness 100  preload 10 }
        members as link { law Cable }  member L from A to B { }  member R from B to C { }""",
            "z",
            "5");
    double length = Math.hypot(100, 5);
    Push.assertNear(2 * (10 + 100 * (length - 100)) * 5 / length, push.at(0, 5));
    assertEquals(0.2, push.slope(0, 0, 0.05), 1e-4);
  }

  /**
   * Stiffness-proportional damping gives a mass on a bar a1 w / 2 = 1 %. A slack link beside it
   * adds nothing, however stiff it is.
   */
  @Test
  void aBarIsDampedAndASlackLinkIsNot() {
    Run run =
        Run.of(
            "units m, N, s\n"
                + bar("strength 250")
                + """
        law Cable gap { stiffness 1e6  clearance 1 }  mass B 200 kg
        member Slack from A to B as link { law Cable  role whole }
        analysis H history { damping a1 0.002  initial { nodes B  velocity (0.1, 0, 0) }
        step 0.002  duration 1 }""");
    double[] moved = run.history("H", "displacements", "x", "B");
    int[] turns = Series.turns(moved);
    assertEquals(2 * Math.PI * 0.01, Math.log(moved[turns[0]] / moved[turns[2]]), 1e-4);
  }

  private static final String SHAKEN =
      "units m, N, s\n"
          + Push.span(2)
          + """
      support B pinned  node C at (0, 0, 1)  member Post from A to C as link { law Hold }
      mass C 1 kg along z
      law Hold linear { stiffness 1 }  support C x, y
      load Move { displace B x 0.05 }
      watch member D
      """;

  /** Moves the end of a damper through three cycles of sin(2 pi t). */
  private static Run shaken(String settings) {
    String values =
        IntStream.rangeClosed(0, 600)
            .mapToObj(i -> Numbers.rounded(Math.sin(Math.PI * i / 100), 12))
            .collect(Collectors.joining(", "));
    return Run.of(
        SHAKEN
            + "record Sine { step 0.005  values "
            + values
            + "  unit none }\n"
            + "member D from A to B as damper { force 100  velocity 0.5  "
            + settings
            + " }\n"
            + "analysis H history { vary Move { record Sine }  damping a0 0  step 0.005 } "
            + " analysis Rest rest after H");
  }

  private static double lastCycle(Run run) {
    double[] force = run.history("H", "dampers", "force");
    double[] moved = run.history("H", "dampers", "elongation");
    return Series.work(Arrays.copyOfRange(moved, 400, 601), Arrays.copyOfRange(force, 400, 601));
  }

  /** A linear Maxwell element has the loss stiffness c w / (1 + (c w / K)^2). */
  @Test
  void aDamperWithASoftBraceLags() {
    double viscous = 200 * 2 * Math.PI;
    Run run = shaken("stiffness 2000");
    Reference reference =
        new Reference("A linear damper in series with a spring", "Maxwell's model, closed form");
    reference.check(
        "energy of a cycle",
        Math.PI * 0.05 * 0.05 * viscous / (1 + Math.pow(viscous / 2000, 2)),
        lastCycle(run),
        0.1);
    reference.check(
        "peak force",
        0.05 * viscous / Math.hypot(1, viscous / 2000),
        Series.peak(Arrays.copyOfRange(run.history("H", "dampers", "force"), 400, 601)),
        0.1);
    assertEquals(0, run.value("Rest", "dampers", "force"));
  }

  /** The expected values are for steps of 0.0001 s, and ours take 0.005 s. */
  @Test
  void aNonlinearDamperOnASoftBrace() {
    Run run = shaken("exponent 0.3  stiffness 4000");
    double[] force = run.history("H", "dampers", "force");
    Reference reference =
        new Reference(
            "A damper with the exponent 0.3 on a soft brace", "OpenSees 3.8, ViscousDamper");
    reference.check("energy of the third cycle", 12.0833, lastCycle(run), 0.2);
    reference.check("peak force", 86.4394, Series.peak(Arrays.copyOfRange(force, 400, 601)), 0.2);
    reference.check("force at full stroke", 56.8925, force[450], 0.5);
  }

  /** With the exponent 0.5, a cycle takes 2^2.5 Gamma(1.25)^2 / Gamma(2.5) = 3.4961 times F u. */
  @Test
  void aNonlinearDamperDissipates() {
    new Reference("A damper with the exponent 0.5", "Closed form for a stiff brace")
        .check(
            "energy of a cycle",
            3.4961 * 100 * Math.sqrt(0.1 * Math.PI / 0.5) * 0.05,
            lastCycle(shaken("exponent 0.5  stiffness 1e6")),
            0.2);
  }
}
