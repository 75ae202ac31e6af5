package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Springs, bearings and the infill panel, against closed forms. */
class JointTest {
  private static final String SLIDER =
      Push.JOINT + "member S from A to B as slider { stiffness 1000  axial 1e7 ";

  /** A stiff arm of length 1 turns a joint of stiffness 1000 that yields at 10. */
  @Test
  void aSemiRigidJoint() {
    Push push =
        Push.of(
            """
        plane XZ  node G at (0, 0, 0)  node A at (0, 0, 0)  node B at (0, 0, 1)  support G fixed
        connection J yielding { stiffness 1000  strength 10  ratio 0.1 }
        member Joint from G to A as spring { ry J }  tie G, A along x, z
        rigid link A, B along x, z, ry""",
            "x",
            "0.04, 0.02");
    Push.assertNear(13, push.at(0, 0.04));
    assertEquals(0, push.at(1, 0.027), 1e-4);
    Push.assertNear(0.03, push.last("moment-springs", "accumulated_positive"));
  }

  /** A moment of 6 moves nothing, and leaves 4 one way and 16 the other before it yields. */
  @Test
  void aJointStartsWithAMoment() {
    Push push =
        Push.of(
            """
        plane XZ  node G at (0, 0, 0)  node A at (0, 0, 0)  node B at (0, 0, 1)  support G fixed
        connection J yielding { stiffness 1000  strength 10 }
        member Joint from G to A as spring { ry J  initial { ry 6 } }  tie G, A along x, z
        rigid link A, B along x, z, ry""",
            "x",
            "0.01, -0.03  step 0.001");
    assertEquals(0, push.load()[0]);
    Push.assertNear(4, push.at(0, 0.004));
    Push.assertNear(4, push.at(0, 0.01));
    Push.assertNear(-16, push.at(1, -0.03));
    Push.assertNear(-10, push.last("moment-springs", "moment"));
    Push.assertNear(-10, push.last("member-forces", "My"));
    Push.assertNear(10 * (0.006 + 0.02), push.last("member-energy", "dissipated"));
  }

  /** Along (3, 4, 0), a spring of 1000 is 360 along x while y is held. */
  @Test
  void aSpringHasAxesOfItsOwn() {
    Push push =
        Push.of(
            Push.JOINT
                + "support B y  law K linear { stiffness 1000 }  member S from A to B as spring"
                + " { x K  axis (3, 4, 0) }",
            "x",
            "0.01");
    Push.assertNear(3.6, push.at(0, 0.01));
    Push.assertNear(0.006, push.last("springs", "deformation"));
  }

  /** Its shear acts at its middle, so each support takes half of the moment. */
  @Test
  void aLongSpringIsInBalance() {
    Push push =
        Push.of(
            Push.span(2)
                + "support B ry  law K linear { stiffness 1000 }  member S from A to B as"
                + " spring { z K }",
            "z",
            "0.01");
    Push.assertNear(10, push.last("reactions", "ry", "A"));
    Push.assertNear(10, push.last("reactions", "ry", "B"));
  }

  /**
   * The corners of the octagon lie at 2 / (1 + cos 22.5 deg) = 1.03957 radii and its sides at
   * 0.96043, in the ratio 1.0824. It slides along the force, as the report says.
   */
  @ParameterizedTest
  @CsvSource({
    "0, 10, ''",
    "22.5, 10, ''",
    "70, 10, ''",
    "0, 10.3957, surface octagon",
    "45, 10.3957, surface octagon",
    "22.5, 9.6043, surface octagon",
    "-67.5, 9.6043, surface octagon",
    "10, 9.8375, surface octagon",
    "0, 9.6043, 'surface octagon  orientation (0.92388, 0.38268, 0)'"
  })
  void frictionOnACircleOrAnOctagon(double degrees, double friction, String surface) {
    double angle = Math.toRadians(degrees);
    Run run =
        Run.of(
            "units m, N\n"
                + SLIDER
                + surface
                + " friction 0.1 }  load W { force B z -100 }  analysis W static { apply W }\n"
                + "load P { force B x "
                + Math.cos(angle)
                + " y "
                + Math.sin(angle)
                + " }  analysis Push pushover after W { apply P  control B x  to 0.05 }");
    Push.assertNear(friction * Math.cos(angle), run.value("Push", "bearings", "shear_x"));
    Push.assertNear(0.05 / Math.cos(angle), run.value("Push", "bearings", "sway"));
  }

  @Test
  void aPreloadGripsAndAHardeningFollows() {
    Push push = Push.of(SLIDER + "friction 0.1  hardening 50  preload 100 }", "x", "0.05");
    Push.assertNear(10, push.at(0, 0.01));
    Push.assertNear(12, push.at(0, 0.05));
    assertEquals(0, push.last("reactions", "z", "A"), 1e-6);
  }

  /** A tension of 100 grips as a compression does. */
  @Test
  void aBearingStartsInTension() {
    Push push = Push.of(SLIDER + "friction 0.1  tension 1e5  preload -100 }", "x", "0.05");
    Push.assertNear(10, push.at(0, 0.05));
    Push.assertNear(100, push.last("member-forces", "N"));
    Push.assertNear(1e-3, push.last("bearings", "opening"));
  }

  /**
   * A joint with a gap of 0.02 is free across itself while open, and grips with 0.3 times 1e4 once
   * it is pressed by 0.001. Its restrainer takes up after 0.01 the other way.
   */
  @ParameterizedTest
  @CsvSource({"-0.019, 0, 0", "-0.021, -1e4, 3000", "0.015, 5000, 0"})
  void anExpansionJoint(double opened, double axial, double shear) {
    Run run =
        Run.of(
            "units m, N\n"
                + Push.JOINT
                + """
        member Faces from A to B as slider { axis (1, 0, 0)  clearance 0.02  axial 1e7
        friction 0.3  stiffness 1e6  geometry linear }
        law Cable gap { stiffness 1e6  clearance 0.01 }
        member Restrainer from A to B as spring { x Cable }  support B fixed
        load Y { displace B y 0.01 }  load X { displace B x\s"""
                + opened
                + " }  analysis X static { apply X }  analysis Y static after X { apply Y }");
    // The open joint keeps a millionth of its stiffness.
    assertEquals(axial, run.value("Y", "reactions", "x", "B"), 0.25);
    assertEquals(shear, run.value("Y", "reactions", "y", "B"), 0.25);
  }

  /** F = W u / R + mu W. It rises by u^2 / 2R, and its base takes the moment W u. */
  @Test
  void aPendulumRestores() {
    Push push =
        Push.after(
            SLIDER + "friction 0.05  radius 2  capacity 0.15 }",
            "force B z -100",
            "x",
            "0.2, -0.2");
    Reference reference =
        new Reference("A friction pendulum", "Zayas, Low and Mahin 1990, closed form");
    reference.check("force at 0.2 m", 15, push.at(0, 0.2), 1e-3);
    reference.check("force back at 0", -5, push.at(1, 0), 1e-3);
    Push.assertNear(0.01 - 1e-5, push.run().moved("Push", "B", "z"));
    assertEquals(20, push.last("reactions", "ry", "A"), 0.2);
    assertTrue(push.run().err().contains("beyond its capacity"));
  }

  /** Its period is 2 pi sqrt(R / g) whatever the mass, and each half cycle loses 2 mu R. */
  @Test
  void aPendulumSwings() {
    Run run =
        Run.of(
            "units m, N, s\n"
                + Push.JOINT
                + """
        member S from A to B as slider { friction 0.005  radius 2  stiffness 1e7  axial 1e8 }
        mass B 100 kg along x, y  load W { force B z -100 kg * 1 g }  analysis W static { apply W }
        analysis H history after W { damping a0 0  initial { nodes B  velocity (0.4, 0, 0) }
        duration 4  step 0.002  tolerance 1e-6 }""");
    double[] sway = run.history("H", "bearings", "sway_x");
    int[] turns = Series.turns(sway);
    Reference reference =
        new Reference("A friction pendulum", "Zayas, Low and Mahin 1990, closed form");
    reference.check(
        "period (s)", 2 * Math.PI * Math.sqrt(2 / 9.80665), 0.002 * (turns[2] - turns[0]), 0.3);
    reference.check("loss of amplitude in a cycle (m)", 0.04, sway[turns[0]] - sway[turns[2]], 1);
  }

  /** Pulled by 8 under a weight of 100, it settles at the speed at which mu is 0.08. */
  @Test
  void frictionGrowsWithSpeed() {
    Run run =
        Run.of(
            "units m, N, s\n"
                + SLIDER
                + """
        friction 0.04, 0.1  velocity 0.02  preload 100 }  mass B 10 kg along x  watch node B
        load P { force B x 8 }  record On { times 0, 0.2, 9  values 0, 1, 1  unit none }
        analysis H history { damping a0 0  vary P { record On }  duration 5  step 0.002 }""");
    assertEquals(
        0.02 * Math.log(3), Series.last(run.history("H", "watched-velocities", "x")), 2e-5);
  }

  /**
   * From rest z = tanh(u / uy), with uy = 10 / 900. It unloads elastically to z = 0, and starts
   * again.
   */
  @Test
  void leadRubberFollowsBoucWen() {
    Push push =
        Push.of(
            Push.JOINT
                + "member I from A to B as isolator { strength 10  hardening 100  axial 1e6 "
                + " geometry linear }",
            "x",
            "0.02, -0.02  steps 2");
    double peak = Math.tanh(1.8);
    Reference reference = new Reference("A lead-rubber bearing", "The Bouc-Wen law, closed form");
    reference.check("force at 0.01 m", 1 + 10 * Math.tanh(0.9), push.at(0, 0.01), 1e-3);
    reference.check("force back at 0", -10 * Math.tanh(1.8 - peak), push.at(1, 0), 1e-3);
  }

  /**
   * After a long push along x, one along y turns the force: zx = 1 / cosh(u / uy), zy = tanh(u /
   * uy).
   */
  @Test
  void leadRubberIsCoupled() {
    Run run =
        Run.of(
            "units m, N\n"
                + Push.JOINT
                + """
        member I from A to B as isolator { strength 10  hardening 100  axial 1e6 }  support B fixed
        load X { displace B x 0.2 }  load Y { displace B y 0.01 }
        analysis X static { apply X }  analysis Y static after X { apply Y }""");
    Push.assertNear(20 + 10 / Math.cosh(0.9), run.value("Y", "bearings", "shear_x"));
    Push.assertNear(1 + 10 * Math.tanh(0.9), run.value("Y", "bearings", "shear_y"));
  }

  /**
   * G t b / h is 133,333. It yields at 120, and fails at 138. A spring of 1000 stands beside it.
   */
  @ParameterizedTest
  @CsvSource({"hardening, 30", "nothing, 0"})
  void anInfillFails(String remains, double after) {
    Push push =
        Push.of(
            """
        node A at (0, 0, 0)  node D at (4, 0, 0)  node C at (4, 0, 3)  node B at (0, 0, 3)
        support A, D fixed  hold y, z  tie B, C along x  node E at (-1, 0, 3)  support E fixed
        law K linear { stiffness 1000 }  member Side from E to B as link { law K }
        member W from A to C as infill { corners D, B  thickness 0.1  G 1e6  strength 300
        ratio 0.05  failure 4.001  remains
        """
                + remains
                + " }",
            "x",
            "0.0045  step 0.00005");
    Push.assertNear(120 + 0.9, push.at(0, 0.0009));
    Push.assertNear(138 + 3.6, push.at(0, 0.0036));
    Push.assertNear(after + 4.5, push.at(0, 0.0045));
    assertEquals(after, push.last("panels", "shear"), 1e-3);
    assertTrue(push.run().text("Push/fractures.csv").contains("W"));
  }

  /** A stress of 100 moves nothing, and leaves 200 one way and 400 the other, on 0.4 m2. */
  @Test
  void anInfillStartsWithAStress() {
    Push push =
        Push.of(
            """
        node A at (0, 0, 0)  node D at (4, 0, 0)  node C at (4, 0, 3)  node B at (0, 0, 3)
        support A, D fixed  hold y, z  tie B, C along x
        member W from A to C as infill { corners D, B  thickness 0.1  G 1e6  strength 300
        initial 100 }""",
            "x",
            "0.003, -0.003  step 0.0003");
    Push.assertNear(40, push.at(0, 0.0003));
    Push.assertNear(80, push.at(0, 0.003));
    Push.assertNear(-160, push.at(1, -0.003));
    Push.assertNear(-300, push.last("panels", "stress"));
  }

  /**
   * The stiffness is 1 + d going out and 1 - d coming back, so a cycle leaves (1 - d) / (1 + d).
   */
  @ParameterizedTest
  @ValueSource(strings = {"x", "z"})
  void structuralDamping(String direction) {
    Run run =
        Run.of(
            "units m, N, s  plane XZ\n"
                + Push.span(1)
                + """
        material M elastic { E 1 }  section S general { A 39.478  Iy 3.2898  Iz 1  J 1  material M }
        member C from A to B section S as elastic { geometry linear }  support B ry
        mass B 1 kg along x, z
        analysis H history { damping structural 5 %  duration 1.5  step 0.001  initial { nodes B
        velocity
        """
                + (direction.equals("x") ? "(0.1, 0, 0)" : "(0, 0, 0.1)")
                + " } }");
    double[] moved = run.history("H", "displacements", direction, "B");
    int[] turns = Series.turns(moved);
    assertEquals(0.95 / 1.05, moved[turns[2]] / moved[turns[0]], 5e-4);
  }
}
