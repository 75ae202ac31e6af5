package org.hingeworks.verification.statics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;

/** The beams of fibres that have laws of their own report their plastic rotation. */
class PlasticRotationTest {
  private static final double LENGTH = 2;

  /** Turns the tip of a cantilever by a moment there, which is then the same all along it. */
  private static Run turned(Profile profile, String kind, double turn) {
    return Run.of(
        """
        units m, kN, s  plane XZ
        %s
        section Own %s
        node A at (0, 0, 0)  node B at (%s, 0, 0)
        member G from A to B section Own as %s
        support A fixed
        load Tip { moment B y 1 }
        analysis Turn pushover { apply Tip  control B ry  to %s rad  steps 10 }"""
            .formatted(Profile.materials("steel", false), profile.words(), LENGTH, kind, turn));
  }

  private static double plasticRotation(Run run) {
    return Arrays.stream(run.column("Turn", "hinges", "plastic_rotation_y", "G")).sum();
  }

  private static void assertTheRestIsElastic(Profile.Family steel, String kind) {
    Profile profile = Profile.plated("Own", steel, 0.4, 0.2, 1);
    Run run = turned(profile, kind, 0.04);
    double moment = -run.value("Turn", "reactions", "ry", "A");
    double elastic = moment * LENGTH / profile.rigidities()[0];
    // Fibres lack their own moments of inertia, which are under 0.5 % of the section's.
    assertEquals(0.04 - elastic, plasticRotation(run), 0.005 * elastic, kind);
    run.discard();
  }

  @Test
  void inSteelItIsTheRotationBeyondTheElasticOne() {
    assertTheRestIsElastic(Profile.Family.STEEL, "elastofiber { geometry linear }");
    assertTheRestIsElastic(Profile.Family.HOT, "curved { geometry linear  divisions 4 }");
  }

  /**
   * The bars lie 0.44 m apart. As those in tension yield and the others do not, the plastic
   * rotation is the lengthening of the first beyond their stress over E, over that distance.
   */
  @Test
  void inConcreteItIsThatOfTheYieldingBars() {
    Run run =
        turned(
            Profile.reinforced("Own", 0.55, 0.3),
            "bondslip { geometry linear  divisions 4 }",
            0.04);
    double lengthening = run.moved("Turn", "B", "x") + 0.22 * run.moved("Turn", "B", "ry");
    double stress =
        Arrays.stream(run.column("Turn", "bond", "bar_stress", "G")).max().orElseThrow();
    double expected = (lengthening - stress / 205e6 * LENGTH) / 0.44;
    assertTrue(expected > 0.01);
    // Bond leaves the bars' stress a little uneven along the member.
    assertEquals(expected, plasticRotation(run), 0.01 * expected);
    run.discard();
  }
}
