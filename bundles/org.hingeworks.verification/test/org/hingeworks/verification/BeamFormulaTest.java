package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Releases, connections, rigid zones, shear and span loads, alone and together, against beam
 * theory.
 */
class BeamFormulaTest {
  private static final double L = 6;
  private static final double EI = 200e6 * 2e-4;
  private static final double GA = 80e6 * 2e-3;

  private static Run beam(String settings, String rest) {
    return Run.of(
        """
        units m, kN
        material M elastic { E 200 GPa  G 80 GPa  density 8000 kg/m3 }
        section S general {
          A 0.01  Iy 2e-4  Iz 5e-5  J 1e-6  Cw 1e-6  Ay 4e-3  Az 2e-3  material M
        }
        connection K linear { stiffness 9000 }
        node A at (0, 0, 0)
        node B at (6, 0, 0)
        member M from A to B section S { geometry linear  %s }
        analysis S static { apply L  steps 1 }
        """
                .formatted(settings)
            + rest);
  }

  private static void near(double expected, double found) {
    assertEquals(expected, found, 2e-6 * Math.abs(expected) + 1e-9);
  }

  static Stream<Arguments> combinations() {
    List<Arguments> all = new ArrayList<>();
    for (int mask = 0; mask < 24; mask++) {
      all.add(
          Arguments.of(
              mask % 3, (mask / 3 & 1) > 0, (mask / 3 & 2) > 0, (mask / 3 & 4) > 0 ? 3 : 1));
    }
    return all.stream();
  }

  /**
   * A propped cantilever under a trapezoid and a point load, by the force method. The redundant is
   * the moment at the start of the flexible part, where the joint is rigid (0), a spring or a pin.
   */
  @ParameterizedTest
  @MethodSource("combinations")
  void proppedCantilever(int joint, boolean shears, boolean zone, int divisions) {
    String settings =
        List.of("", "start K", "release start.y").get(joint)
            + (shears ? " shear flexible" : "")
            + (zone ? " rigid 0.5, 0" : "")
            + " divisions "
            + divisions;
    Run run =
        beam(
            settings,
            "support A fixed  support B y, z  load L { line M z -4 to -10  point M z -20 at 2.3 }");
    double face = zone ? 0.5 : 0;
    double span = L - face;
    // The moment of the loads beyond x, about x.
    DoubleUnaryOperator hogging =
        x -> (4 + x) * Math.pow(L - x, 2) / 2 + Math.pow(L - x, 3) / 3 + 20 * Math.max(0, 2.3 - x);
    double prop = hogging.applyAsDouble(face) / span;
    DoubleUnaryOperator product = x -> (prop * (L - x) - hogging.applyAsDouble(x)) * (L - x) / span;
    double slope = (simpson(product, face, 2.3) + simpson(product, 2.3, L)) / EI;
    double flexibility =
        span / (3 * EI) + (shears ? 1 / (GA * span) : 0) + (joint == 1 ? 1 / 9000.0 : 0);
    double redundant = joint == 2 ? 0 : slope / flexibility;
    double reaction = prop - redundant / span;
    near(reaction, run.value("S", "reactions", "z", "B"));
    near(62 - reaction, run.value("S", "reactions", "z", "A"));
    near(reaction * L - hogging.applyAsDouble(0), run.value("S", "reactions", "ry", "A"));
    assertEquals(redundant, run.value("S", "member-forces", "My", "M"), 1e-4);
  }

  private static double simpson(DoubleUnaryOperator f, double from, double to) {
    double sum = 0;
    for (int i = 0; i <= 200; i++) {
      sum += (i % 200 == 0 ? 1 : 2 + i % 2 * 2) * f.applyAsDouble(from + (to - from) * i / 200);
    }
    return sum * (to - from) / 600;
  }

  @Test
  void cantileverUnderEveryTipForce() {
    Run run =
        beam("shear flexible", "support A fixed  load L { force B x 50, y 2, z 3  moment B x 1 }");
    near(50 * L / 2e6, run.moved("S", "B", "x"));
    near(2 * 216 / (3 * 1e4) + 2 * L / 320e3, run.moved("S", "B", "y"));
    near(3 * 216 / (3 * EI) + 3 * L / GA, run.moved("S", "B", "z"));
    double k = Math.sqrt(80 / 200.0);
    near((L - Math.tanh(k * L) / k) / 80, run.moved("S", "B", "rx"));
    near(Math.tanh(k * L) / k, Math.abs(run.value("S", "member-forces", "bimoment", "M")));
    near(50, run.value("S", "member-forces", "N", "M"));
    near(3, run.value("S", "member-forces", "Vz", "M"));
    near(-18, run.value("S", "member-forces", "My", "M"));
    near(12, run.value("S", "member-forces", "Mz", "M"));
  }

  @Test
  void anOffsetTurnsAxialForceIntoMoment() {
    Run run = beam("offset (0, 0, -0.3)", "support A fixed  load L { force B x 100 }");
    near(30 * L / EI, run.moved("S", "B", "ry"));
    near(-30 * L * L / (2 * EI), run.moved("S", "B", "z"));
  }

  @Test
  void selfWeightAndARolledSection() {
    Run run = beam("roll 90 deg", "support A fixed  load L { self weight }");
    double weight = 0.08 * 9.80665;
    near(-weight * Math.pow(L, 4) / (8 * 1e4), run.moved("S", "B", "z"));
  }

  /**
   * 16 Mp / L^2 for fixed ends; half of that for pinned ones; 8 (Mp + Mc) / L^2 with connections.
   */
  @ParameterizedTest
  @CsvSource({"'', 16", "'release start.y, end.y', 8", "start K end K, 12"})
  void plasticCollapseUnderALineLoad(String ends, double coefficient) {
    Run run =
        Run.of(
            """
            units m, kN
            plane XZ
            material M steel { fy 300 MPa  hardening 0 }
            section S rectangle { depth 0.2  width 0.1  material M }
            connection K bilinear { strength 150 }
            node A at (0, 0, 0)
            node B at (6, 0, 0)
            node C at (3, 0, 0)
            member M[0] from A to C section S { geometry linear  %s }
            member M[1] from C to B section S { geometry linear  %s }
            support A, B fixed
            load L { line M[*] z -1 }
            analysis P pushover { apply L  control C z  to -1.5 }
            """
                .formatted(
                    ends.replaceAll(", end.y|end K", ""), ends.replaceAll("start.y,|start K", "")));
    assertEquals(
        coefficient * 300 / 36,
        Series.last(run.curve("P", "load_factor")),
        0.005 * coefficient * 300 / 36);
  }

  /** A cambered strut grows its bow by P / (Pe - P). */
  @Test
  void camberIsAmplified() {
    Run run =
        Run.of(
            """
            units m, kN
            plane XZ
            material M elastic { E 200 GPa }
            section S general { A 1  Iy 2e-4  Iz 2e-4  J 1e-6  material M }
            node A at (0, 0, 0)
            node B at (6, 0, 0)
            member M from A to B section S { camber 6 mm  divisions 16 }
            support A pinned  support B z
            load L { force B x -0.5 * pi ^ 2 * 4e4 / 36 }
            analysis S static { apply L }
            """);
    assertEquals(0.006, run.moved("S", "M/8", "z"), 3e-5);
  }

  /** Von Mises: a tube under torque yields at fy / sqrt(3), and with N = 0.6 Ny at 0.8 of that. */
  @Test
  void aTubeYieldsUnderTorqueAndTension() {
    Run run =
        Run.of(
            """
            units mm, N
            material M steel { fy 300  hardening 0 }
            section S box { depth 200  width 200  thickness 4  material M }
            node A at (0, 0, 0)
            node B at (1000, 0, 0)
            member M from A to B section S { geometry linear }
            support A fixed  support B y, z, ry, rz
            load N { force B x 0.6 * 300 * 4 * 196 * 4 }
            load T { moment B x 1 }
            analysis Pull static { apply N }
            analysis Alone pushover { apply T  control B rx  to 0.1 rad }
            analysis Both pushover after Pull { apply T  control B rx  to 0.1 rad }
            """);
    double torque = 2 * 196 * 196 * 4 * 300 / Math.sqrt(3);
    assertEquals(torque, Series.last(run.curve("Alone", "load")), 1e-3 * torque);
    assertEquals(0.8 * torque, Series.last(run.curve("Both", "load")), 1e-3 * torque);
  }

  /** Two bars of rise h and half span b: P = 2 EA (l0 - l) / l0 times (h - w) / l. */
  @Test
  void aShallowTrussSnapsThrough() {
    Run run =
        Run.of(
            """
            units m, kN
            plane XZ
            material M elastic { E 200 GPa }
            section S general { A 1e-3  Iy 1e-4  Iz 1e-4  J 1e-6  material M }
            for i in 0..2 { node N[i] at (2 * i, 0, i == 1 ? 0.2 : 0) }
            for i in 1..2 { member M[i] from N[i - 1] to N[i] section S as truss }
            support N[0], N[2] pinned
            load L { force N[1] z -1 }
            analysis P pushover { apply L  control N[1] z  to -0.5  steps 25 }
            """);
    double[] load = run.curve("P", "load_factor");
    for (int i = 0; i < load.length; i++) {
      double rise = 0.2 - 0.02 * i;
      double length = Math.hypot(2, rise);
      assertEquals(4e5 * (1 - length / Math.hypot(2, 0.2)) * rise / length, load[i], 0.01);
    }
  }
}
