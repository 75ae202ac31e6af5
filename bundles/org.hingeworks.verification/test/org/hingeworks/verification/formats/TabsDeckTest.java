package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Decks written from the user's guide of DRAIN-TABS, against closed forms. */
class TabsDeckTest {
  /** A cantilever of height 3 whose 3 EI / L^3 is the stiffness, in a frame through two points. */
  private static String wall(String points, double stiffness) {
    return points
        + """

        5:2 10:2 20:1 25:1 45:1 | 5:1 | 5:2 25:3. | 5:1 10:1 15:1 20:1 | 5:1 10:1 15:2
        5:0 | 5:2 10:1 15:1 25:1 | 5:1 15:9.E7 35:1. 45:%s 50:4. 55:4. 60:2.
        5:1 10:1 20:1.E5 30:1.E5 | 5:1 10:1 15:2 25:1 35:1 40:1
        """
            .formatted(stiffness / 1e7);
  }

  /** One floor: 1000 and 2000 along X at y = -4 and 4, and 1500 along Y at x = -5 and 5. */
  static final String BUILDING =
      """
      1=START 9=UNITS 15=KN 18=M | 5:4 10:1 15:1 | 30:10. 40:10. 50:136.667
      5:1 10:1 20:30. 25:5 40:0.02 | 10:2.
      5:1 20:100.
      20:1 | 5:1
      5:2 | 6:0. 12:1. 18:9. 24:1. | 10:0.
      """
          + wall("20:-4. 30:1. 40:-4.", 1000)
          + wall("20:4. 30:1. 40:4.", 2000)
          + wall("10:-5. 30:-5. 40:1.", 1500)
          + wall("10:5. 30:5. 40:1.", 1500)
          + "1=STOP";

  /** One frame along X under a static force, with its cards from C2 on. */
  private static Run plane(double force, String frame) {
    return Punch.run(
        "1=START 9=UNITS 15=KN 18=M | 5:1 10:1 15:2 | 10:1. 30:1. | 5:1 10:1 | 10:1.\n5:1 20:"
            + force
            + "\n5:0 | 5:0 | 10:0. | 30:1.\n"
            + frame);
  }

  /** Kxx = 3000, Ktt = 123000 and Kxt = -4000. */
  @Test
  void aBuildingTwists() throws IOException {
    Run run = Punch.runWith(BUILDING, "analysis Modes modal");
    assertEquals(0.0348442, run.moved("Static", "D[1]", "x"), 1e-6);
    assertEquals(0.00113314, run.moved("Static", "D[1]", "rz"), 1e-7);
    assertArrayEquals(
        new double[] {0.37477, 0.36276, 0.20727}, run.column("Modes", "modes", "period"), 1e-5);
    assertEquals(
        100 / 3000.0,
        Punch.run(BUILDING.replace("5:4 10:1 15:1", "5:4 10:1 15:4")).moved("Static", "D[1]", "x"),
        1e-6);
  }

  /** X' lies 30 degrees clockwise from X, and its record of 1 is doubled. */
  @Test
  void theEarthquakeIsTurnedAndScaled() {
    Run run = Punch.run(BUILDING);
    assertEquals(Math.sqrt(3), run.curve("Quake", "ground_x")[5], 1e-6);
    assertEquals(-1, run.curve("Quake", "ground_y")[5], 1e-6);
  }

  /** By slope deflection, columns of EI 2E4 and a beam of 4E4 give 5250. */
  @Test
  void aPortalWithGeneratedNodesAndElements() {
    assertEquals(
        10 / 5250.0,
        plane(
                10,
                """
        5:4 10:4 20:1 25:1 45:2 | 5:1 | 5:2 15:8. | 5:3 25:4. | 5:4 15:8. 25:4.
        5:1 10:1 15:1 20:1 25:2 | 5:1 10:2 15:3 20:4 | 5:0
        5:2 10:2 15:1 25:1 | 5:1 15:2.E8 35:100. 45:1.E-4 50:4. 55:4. 60:2.
        5:1 10:2 20:900. 30:900. 40:9000. 50:9000. 55:1. 60:0.15 65:1. 70:0.15
        5:1 10:1 15:3 25:1 35:1 40:1 | 5:2 10:2 15:4 25:1 35:1 40:1
        5:5 10:1 15:1 25:1 | 5:1 15:2.E8 35:100. 45:2.E-4 50:4. 55:4. 60:2.
        5:1 20:900. 30:900. | 5:1 10:3 15:4 25:1 35:1 40:1
        """)
            .moved("Static", "D[1]", "x"),
        1e-8);
  }

  /**
   * It yields at 25 with a stiffness of 937.5: pushed along X, its foot hogs. Two beams side by
   * side, one hinged at the foot, then give 3.45 - 3.15^2 / 3.05 times EI / L^3. The degrading
   * beam's hinge gets 5 / 95 of 6 EI / L.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "5:2 10:1 15:1 25:1 | 5:1 15:2.E8 25:0.05 35:1. 45:1.E-4 50:4. 55:4. 60:2.; 61.475",
        "5:6 10:1 15:1 25:1 | 5:1 15:2.E4 25:2.E8 40:4. 45:4. 50:2. 60:0.05 70:0.05 | 5:1; 89.286"
      })
  void aCantileverYields(String group, double tangent) {
    assertEquals(
        25 / 937.5 + 2.5 / tangent,
        plane(
                27.5,
                "5:2 10:2 20:1 25:1 45:1 | 5:1 | 5:2 25:4. | 5:1 10:1 15:1 20:1\n5:1 10:1"
                    + " 15:2 | 5:0\n"
                    + group
                    + "\n5:1 10:1 20:500. 30:100. | 5:1 10:1 15:2 25:1 35:1 40:1")
            .moved("Static", "D[1]", "x"),
        1e-5);
  }

  /** A column of height 4 with a pattern of forces, which its element's card names. */
  private static double sway(double force, int countAt, String pattern, String choice) {
    return plane(
            force,
"""
5:2 10:2 20:1 25:1 45:1 | 5:1 | 5:2 25:4. | 5:1 10:1 15:1 20:1 | 5:1 10:1 15:2 | 5:0
5:2 10:1 15:1 25:1 %d:1 | 5:1 15:2.E8 25:0.05 35:1. 45:1.E-4 50:4. 55:4. 60:2.
5:1 10:1 20:500. 30:100. | %s | 5:1 10:1 15:2 25:1 35:1 40:1 %s
"""
                .formatted(countAt, pattern, choice))
        .moved("Static", "D[1]", "x");
  }

  /** Those of a uniform load of 3 give w L^4 / 8 EI. */
  @Test
  void clampingForcesLoadAColumn() {
    assertEquals(
        3 * 256 / 160_000.0, sway(0, 30, "5:1 30:6. 40:4. 60:6. 70:-4.", "55:1 65:1."), 1e-7);
  }

  /** With 60 of its 100 at first, the foot yields under a force of 10. */
  @Test
  void anInitialMomentHastensYield() {
    assertEquals(10 / 937.5 + 2.5 / 61.475, sway(12.5, 35, "5:1 35:30.", "75:1 80:2."), 1e-5);
  }

  /**
   * Two frames at a right angle share a column of EA 1000 and length 2, each with a load of 10 on
   * it. As in DRAIN-TABS each has the whole area, so both sink 10 x 2 / 1000.
   */
  @Test
  void aCommonColumn() {
    String frame =
        """
      5:3 10:2 20:1 25:1 40:1 45:1 | 5:1 | 5:3 25:2. | 5:1 10:1 15:1 20:1 | 5:1 10:1 15:3
      5:3 25:-10. | 5:0 | 5:2 10:2 15:1 25:1 | 5:1 15:1.E7 35:1.E-4 45:1.E-4 50:4. 55:4. 60:2.
      5:1 10:1 20:900. 30:900. | 5:1 10:1 15:2 25:1 35:1 40:1 43:1 45:1
      5:2 10:2 15:3 25:1 35:1 40:1 43:1 45:2
      """;
    Run run =
        Punch.run(
            "1=START 9=UNITS 15=KN 18=M | 5:2 10:1 15:4 30:1 | 10:1. 30:1. | 5:1 10:1\n10:1."
                + " | 5:1 20:3. 30:6. | 5:0 | 5:0 | 10:0. | 30:1.\n"
                + frame
                + "40:1.\n"
                + frame);
    assertEquals(-0.02, run.moved("Static", "F.N[1, 3]", "z"), 1e-7);
    assertEquals(6 * 8 / 3000.0, run.moved("Static", "D[1]", "y"), 1e-7);
  }

  /** A panel of 4 by 3 by 0.1 yields at 120 and a drift of 0.0009, and carries 132 at 0.0027. */
  @Test
  void anInfillPanel() {
    assertEquals(
        0.0027,
        plane(
                132,
                """
        5:4 10:4 20:2 25:1 45:1 | 5:1 | 5:2 15:4. | 5:3 15:4. 25:3. | 5:4 25:3.
        5:1 10:1 15:1 20:1 25:2 | 5:3 15:1 20:1 25:4 | 5:1 10:2 15:3 20:4 | 5:0
        5:3 10:1 15:1 | 5:1 15:1.E6 25:0.05 35:0.1 45:300. 55:4.
        5:1 10:1 15:2 20:3 25:4 35:1
        """)
            .moved("Static", "D[1]", "x"),
        1e-7);
  }

  /**
   * A joint of 1000 that yields at 10 and hardens at 10 % turns 0.04 under 13, below a stiff post.
   * With 4 at first, it yields under 6 and turns 0.006 + 7 / 100.
   */
  @ParameterizedTest
  @CsvSource({"0., 0.04", "4., 0.076"})
  void aSemiRigidJoint(String initial, double turn) {
    assertEquals(
        turn,
        plane(
                13,
                """
        5:3 10:3 20:2 25:1 45:2 | 5:1 | 5:2 | 5:3 25:1. | 5:1 10:1 15:1 20:1 | 5:2 10:1 15:1
        5:1 10:1 15:3 | 5:0
        5:4 10:1 15:1 | 5:1 15:1000. 25:0.1 35:10. 45:99. | 5:1 10:1 15:2 25:1 40:%s
        5:5 10:1 15:1 25:1 | 5:1 15:2.E8 35:1. 45:1. 50:4. 55:4. 60:2.
        5:1 20:900. 30:900. | 5:1 10:2 15:3 25:1 35:1 40:1
        """
                    .formatted(initial))
            .moved("Static", "D[1]", "x"),
        1e-6);
  }

  /** The guide's check: under a weight of 1000 the portal has 5250 in statics, and then 5000. */
  @Test
  void theGeometricStiffnessIsThatOfTheStaticLoads() throws IOException {
    Run run =
        Punch.runWith(
            """
        1=START 9=UNITS 15=KN 18=M | 5:1 10:1 15:2 | 10:1. 30:1. | 5:1 10:1 | 10:1. | 5:1 20:10.
        5:0 | 5:0 | 10:0. | 30:1.
        5:4 10:4 20:1 25:1 40:1 45:1 | 5:1 | 5:2 15:8. | 5:3 25:4. | 5:4 15:8. 25:4.
        5:1 10:1 15:1 20:1 25:2 | 5:1 10:2 15:3 20:4 | 5:3 25:-500. 40:4 | 5:0
        5:2 10:3 15:2 25:1 | 5:1 15:2.E8 35:100. 45:1.E-4 50:4. 55:4. 60:2.
        5:2 15:2.E8 35:100. 45:2.E-4 50:4. 55:4. 60:2. | 5:1 10:1 20:900. 30:900.
        5:1 10:1 15:3 25:1 35:1 40:1 48:1 | 5:2 10:2 15:4 25:1 35:1 40:1 48:1
        5:3 10:3 15:4 25:2 35:1 40:1
        """,
            "analysis Modes modal after Static { modes 1 }");
    assertEquals(10 / 5250.0, run.moved("Static", "D[1]", "x"), 1e-8);
    assertEquals(2 * Math.PI / Math.sqrt(5000), run.value("Modes", "modes", "period"), 1e-6);
  }
}
