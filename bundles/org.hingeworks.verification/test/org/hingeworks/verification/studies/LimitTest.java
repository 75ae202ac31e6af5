package org.hingeworks.verification.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hingeworks.core.units.Unit;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ratios, bilinear forms and target displacements against hand calculations. */
class LimitTest {
  /** It bends by P L^3 / 3 E I = 15 mm under 10 kN, with a moment of 30 kNm at its foot. */
  private static final String POST =
      """
      units m, kN
      plane XZ
      material S steel { E 200 GPa  fy 400 MPa }
      section P rectangle { depth 0.2  width 0.045  material S }
      node A at (0, 0, 0)
      node B at (0, 0, 3)
      member C from A to B section P
      support A fixed
      load L { force B x 10 }
      analysis Side static { apply L  steps 10 }
      """;

  @Test
  void ratiosAndFirstStepsOfACantilever() {
    Run run =
        Run.of(
            POST
                + """
        limit Sway drift { most 0.32 % }
        limit Web shear { most 40 kN }
        limit Foot result { of member_forces  columns My  most 25 kN*m }
        limit Edge strain { tension 0.1 % }
        limit Hinge rotation { most 0.02 rad }
        """);
    assertEquals(0.005 / 0.0032, run.value("Side", "limit-states", "ratio", "Sway"), 0.01);
    assertEquals(7, run.value("Side", "limit-states", "first_step", "Sway"));
    assertEquals(0.25, run.value("Side", "member-ratios", "ratio", "C", "Web"), 1e-4);
    assertTrue(Double.isNaN(run.value("Side", "limit-states", "first_step", "Web")));
    assertEquals(1.2, run.value("Side", "limit-states", "ratio", "Foot"), 1e-3);
    assertEquals(9, run.value("Side", "limit-states", "first_step", "Foot"));
    // M y / E I is 0.05 % at the face, and the outermost fibre lies a little inside that.
    assertEquals(0.48, run.value("Side", "limit-states", "ratio", "Edge"), 0.021);
    assertEquals(0, run.value("Side", "limit-states", "ratio", "Hinge"), 1e-9);
  }

  /**
   * EN 1998-1 Annex B for two equal bars and masses in a row, under equal forces. The shape is
   * (2/3, 1), and the first bar yields at 200 kN and 1.5 mm. On ground A, TC is 0.4 s.
   */
  @ParameterizedTest
  @ValueSource(doubles = {100e3, 1000e3})
  void targetDisplacementOfTwoMasses(double mass) {
    Run run =
        Run.of(
            """
        units m, kN
        material S steel { E 200 GPa  fy 200 MPa  hardening 0 }
        section P rectangle { depth 0.01  width 0.1  material S }
        for i in 0..2 { node N[i] at (i, 0, 0) }
        for i in 1..2 { member C[i] from N[i - 1] to N[i] section P as truss }
        support N[0] fixed
        support N[1..2] y, z
        mass N[1..2] MASS kg along x
        load L { force N[1..2] x 1 }
        analysis Push pushover {
          apply L  control N[2] x  to 30 mm  steps 300
          target { eurocode8 { ag 0.1 g  soil A } }
        }
        """
                .replace("MASS", String.valueOf(mass)));
    double participation = 15 / 13.0;
    double period = 2 * Math.PI * Math.sqrt(5 * mass / 3 * 1.5e-3 / 200e3);
    double acceleration = 0.25 * Unit.GRAVITY * Math.min(1, 0.4 / period);
    double reduction = acceleration * 5 * mass / 3 * participation / 200e3;
    double target =
        participation
            * acceleration
            * Math.pow(period / (2 * Math.PI), 2)
            * (period > 0.4 ? 1 : (1 + (reduction - 1) * 0.4 / period) / reduction);
    assertEquals(200, run.value("Push", "bilinear", "yield_load"), 0.1);
    assertEquals(20, run.value("Push", "bilinear", "ductility"), 0.02);
    assertEquals(participation, run.value("Push", "bilinear", "participation"), 1e-4);
    assertEquals(target, run.value("Push", "bilinear", "target_displacement"), 1e-3 * target);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      result { of member_force  columns My  most 1 } | no such results
      result { of member_forces  columns Mx  most 1 } | Mx
      result { of member_forces  columns My  most 1 mm } | a moment
      strain { of concrete  compression 0.3 %  members C } | no such fibres
      strain { } | give tension
      """)
  void refusesALimitThatCannotBeJudged(String limit, String message) {
    Run.attempt(POST + "limit X " + limit).expect(2, ":11:", message);
  }

  /**
   * One mass on a soft bar at 30 degrees and a stiff one across it. The soft mode takes the share
   * cos 30 of a shaking along x, and shows cos 30 of its motion in x; its period is the bar's.
   */
  @Test
  void aModeAcrossTheAxisTakesOnlyItsShare() {
    Run run =
        Run.of(
                """
        units m, kN  plane XY
        material S steel { E 200 GPa  fy 200 MPa  hardening 1e-4 }
        section Soft rectangle { depth 0.01  width 0.1  material S }
        section Stiff rectangle { depth 0.1  width 0.1  material S }
        members as truss { geometry linear }
        node M at (0, 0, 0)
        node A at (-cos(30 deg), -0.5, 0)  member P from A to M section Soft
        node B at (-0.5, cos(30 deg), 0)  member Q from B to M section Stiff
        support A, B pinned  mass M 2000 t
        analysis Push pushover {
          pattern mode  control M x  to 2 mm  target { eurocode8 { ag 0.001 g  soil A } }
        }
        """)
            .expect(0, "also pushes across the control, with 58 %");
    double period = 2 * Math.PI * Math.sqrt(2000 / 200e3);
    double spectral = 0.0025 * Unit.GRAVITY * 0.4 / period * Math.pow(period / (2 * Math.PI), 2);
    assertEquals(0.75, run.value("Push", "bilinear", "participation"), 1e-6);
    assertEquals(
        0.75 * spectral, run.value("Push", "bilinear", "target_displacement"), 5e-3 * spectral);
  }
}
