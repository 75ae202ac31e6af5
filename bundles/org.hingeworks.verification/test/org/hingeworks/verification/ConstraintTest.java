package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ties and rigid floors on four cantilevers, each of stiffness k = 3 EI / h^3 and GJ / h. */
class ConstraintTest {
  private static final double K = 3 * 200e6 * 1e-4 / 27;
  private static final double TWIST = 80e6 * 1e-5 / 3;

  private static Run columns(String rest) {
    return Run.of(
        """
        units m, kN
        material M elastic { E 200 GPa  G 80 GPa }
        section S general { A 0.01  Iy 1e-4  Iz 1e-4  J 1e-5  material M }
        members { geometry linear }
        for i in 0..1, j in 0..1 {
          for k in 0..1 { node N[i, j, k] at (6 * i, 4 * j, 3 * k) }
          member C[i, j] from N[i, j, 0] to N[i, j, 1] section S
        }
        support N[*, *, 0] fixed
        load L { force N[0, 0, 1] x 0.01 }
        analysis S static { apply L  steps 1 }
        """
            + rest);
  }

  @Test
  void chainedAndRepeatedTiesShareTheLoad() {
    Run run =
        columns(
            """
        tie N[1, 1, 1], N[0, 1, 1] along x
        tie N[0, 0, 1], N[1, 0, 1] along x
        tie N[1, 0, 1], N[1, 1, 1] along x
        tie N[0, 1, 1], N[0, 0, 1] along x
        """);
    assertEquals(0.01 / (4 * K), run.moved("S", "N[0, 1, 1]", "x"), 1e-12);
  }

  @Test
  void aTieToASupportPassesTheLoadOn() {
    Run run = columns("tie N[0, 0, 1], N[1, 0, 1] along x  support N[1, 0, 1] x");
    assertEquals(-0.01, run.value("S", "reactions", "x", "N[1, 0, 1]"), 1e-9);
  }

  @Test
  void aRigidFloorSwaysAndTwists() {
    Run run =
        columns("rigid floor N[*, *, 1]  mass N[*, *, 1] 5 t along x, y  analysis Modes modal");
    double turning = 4 * (13 * K + TWIST);
    assertEquals(0.02 / turning, run.moved("S", "N[1, 1, 1]", "rz"), 1e-12);
    assertEquals(0.01 / (4 * K) + 0.04 / turning, run.moved("S", "N[0, 0, 1]", "x"), 1e-12);
    double sway = 2 * Math.PI * Math.sqrt(5 / K);
    double[] periods = {sway, sway, 2 * Math.PI * Math.sqrt(4 * 5 * 13 / turning)};
    assertArrayEquals(periods, run.column("Modes", "modes", "period"), 1e-7);
    assertArrayEquals(new double[] {1, 0, 0}, run.column("Modes", "modes", "mass_share_x"), 1e-7);
    assertArrayEquals(new double[] {0, 1, 0}, run.column("Modes", "modes", "mass_share_y"), 1e-7);
  }

  @Test
  void aFloorHeldAtACornerTurnsAboutIt() {
    Run run = columns("rigid floor N[*, *, 1]  support N[1, 1, 1] x, y");
    assertEquals(
        0.04 / (K * (36 + 16 + 52) + 4 * TWIST), run.moved("S", "N[0, 0, 1]", "rz"), 1e-12);
  }

  /** Geometry: the floor keeps its diagonal however far it turns. A linear one would stretch it. */
  @ParameterizedTest
  @ValueSource(strings = {"", "rigid link N[0, 0, 1], N[1, 0, 1]"})
  void aFloorKeepsItsShapeInALargeTwist(String within) {
    Run run =
        Run.of(
            """
            units m, kN
            material S steel { fy 355 MPa }
            section Post pipe { diameter 0.1  thickness 0.01  material S }
            for i in 0..1, j in 0..1 {
              for k in 0..1 { node N[i, j, k] at (4 * i, 3 * j, 10 * k) }
              member C[i, j] from N[i, j, 0] to N[i, j, 1] section Post as elastic
            }
            support N[*, *, 0] fixed
            rigid floor N[*, *, 1]
            load Twist { moment N[0, 1, 1] z 1 }
            analysis Turn pushover { apply Twist  control N[0, 1, 1] rz  to 0.2 rad }
            """
                + within);
    double x = 4 + run.moved("Turn", "N[1, 1, 1]", "x") - run.moved("Turn", "N[0, 0, 1]", "x");
    double y = 3 + run.moved("Turn", "N[1, 1, 1]", "y") - run.moved("Turn", "N[0, 0, 1]", "y");
    assertEquals(5, Math.hypot(x, y), 1e-6);
    assertEquals(0.2, Math.atan2(y, x) - Math.atan2(3, 4), 1e-3);
  }

  /** Statics: what moves as a rigid body is not strained, by whichever theory. */
  @ParameterizedTest
  @ValueSource(strings = {"corotational", "pdelta", "chord", "frozen", "linear"})
  void aFloorThatTurnsDoesNotStrainItsBeams(String geometry) {
    Run run =
        Run.of(
            """
            units m, kN
            material S elastic { E 205 GPa }
            section X box { depth 0.3  width 0.3  thickness 0.012  material S }
            members as elastic { geometry %s }
            for i in 0..1, j in 0..1 {
              node F[i, j] at (6 * i, 6 * j, 0)  node T[i, j] at (6 * i, 6 * j, 3.5)
              member C[i, j] from F[i, j] to T[i, j] section X
            }
            for j in 0..1 { member G[j] from T[0, j] to T[1, j] section X }
            support F[*, *] fixed  rigid floor T[*, *]
            load M { moment T[0, 0] z 8000 }
            analysis S static { apply M }
            """
                .formatted(geometry));
    double turn = run.moved("S", "T[0, 0]", "rz");
    double mismatched = 205e6 * 0.013824 * turn * turn / 2;
    assertEquals(0, run.value("S", "member-forces", "N", "G[0]"), 0.1 * mismatched);
  }
}
