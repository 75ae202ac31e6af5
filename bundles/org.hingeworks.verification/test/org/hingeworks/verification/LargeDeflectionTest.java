package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Elastic frames through large rotations and limit points. */
class LargeDeflectionTest {
  private static final String OPENSEES = "OpenSees 3.8.0, 32 corotational elements a member";

  private static void checkLimits(Run run, String benchmark, double upper, double lower) {
    double[] load = run.curve("Push", "load_factor");
    int[] turns = Series.turns(load);
    Reference reference = new Reference(benchmark, OPENSEES);
    reference.check("upper limit load (N)", upper, load[turns[0]], 1);
    reference.check("lower limit load (N)", lower, load[turns[1]], 1);
  }

  @Test
  void williamsToggle() {
    checkLimits(
        Run.of(
            """
        units mm, N
        plane XZ
        material M elastic { E 71016 }
        section S rectangle { width 19.126  depth 6.172  material M }
        for i in 0..2 { node N[i] at (328.75 * i, 0, i == 1 ? 9.804 : 0) }
        for i in 1..2 { member M[i] from N[i - 1] to N[i] section S { divisions 4 } }
        support N[0], N[2] fixed
        load P { force N[1] z -1 }
        analysis Push pushover { apply P  control N[1] z  to -16 }
        """),
        "Case F, Williams' toggle",
        150.8,
        139.2);
  }

  @Test
  void hexagonalDome() {
    checkLimits(
        Run.of(
            """
        units mm, N
        material M elastic { E 3032  G 1096 }
        section S general { A 318.7  Iy 8320  Iz 8320  J 13780  material M }
        members { divisions 4 }
        node Apex at (0, 0, 44.45)
        for i in 0..5 {
          node N[i] at (609.6 * cos(i * 60 deg), 609.6 * sin(i * 60 deg), 0)
          member Ring[i] from N[i] to N[mod(i + 1, 6)] section S
          member Rafter[i] from N[i] to Apex section S
        }
        support N[*] z
        support Apex x, y, rz
        load P { force Apex z -1 }
        analysis Push pushover { apply P  control Apex z  to -80 }
        """),
        "Case F, hexagonal dome",
        253.3,
        32.7);
  }

  @Test
  void fortyFiveDegreeBend() {
    Run run =
        Run.of(
            """
        units mm, N
        material M elastic { E 1e7  G 5e6 }
        section S general { A 1  Iy 1 / 12  Iz 1 / 12  J 1 / 6  material M }
        for i in 0..8 {
          param a = i * 45 deg / 8
          node N[i] at (100 * (1 - cos(a)), 100 * sin(a), 0)
        }
        for i in 1..8 { member M[i] from N[i - 1] to N[i] section S }
        support N[0] fixed
        load P { force N[8] z 600 }
        analysis Bend static { apply P  steps 4 }
        """);
    Reference reference = new Reference("Case F, 45-degree bend", OPENSEES);
    double[][] expected = {
      {-7.04, -11.93, 40.19}, {-10.78, -18.47, 48.50}, {-13.60, -23.56, 53.48}
    };
    for (int i = 0; i < 9; i++) {
      String axis = "xyz".substring(i % 3, i % 3 + 1);
      double ours = run.history("Bend", "displacements", axis, "N[8]")[2 + i / 3];
      reference.check(
          "tip " + axis + " at " + (300 + i / 3 * 150) + " N", expected[i / 3][i % 3], ours, 1);
    }
  }

  /** An end moment of 2 pi EI / L bends a cantilever into a circle, with its tip at its root. */
  @Test
  void cantileverRollsUp() {
    Run run =
        Run.of(
            """
        units m, kN
        material M elastic { E 1 GPa }
        section S general { A 1  Iy 1e-6  Iz 1e-3  J 1e-3  material M }
        plane XZ
        node A at (0, 0, 0)
        node B at (1, 0, 0)
        member M from A to B section S { divisions 12 }
        support A fixed
        load P { moment B y 2 * pi }
        analysis Roll static { apply P  steps 40 }
        """);
    assertEquals(-1, run.moved("Roll", "B", "x"), 1e-4);
    assertEquals(0, run.moved("Roll", "B", "z"), 1e-4);
    assertEquals(-2 / Math.PI, run.history("Roll", "displacements", "z", "B")[20], 1e-4);
  }
}
