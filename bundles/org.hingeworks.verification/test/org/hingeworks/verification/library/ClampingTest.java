package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Loads that are given as the forces on a member with clamped ends. */
class ClampingTest {
  private static final String SECTIONS =
      """
      units m, kN  material M steel { fy 300 MPa }
      section S box { depth 0.4  width 0.2  thickness 0.01  material M }
      section T box { depth 0.3  width 0.3  thickness 0.02  material M }
      members { geometry linear }  node A at (0, 0, 0)  support A fixed
      """;
  private static final String FORCES =
      "clamping C { axial 7, -3  Vy 11, 4  Vz -25, 14  My 31, 12  Mz -6, 17 }";

  /** Whatever its stiffness, a clamped member reports the forces that it is given. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "{ divisions 3  shear flexible  roll 30 deg }",
        "as elastic { rigid 0.3, 0.6  shear flexible  factors 7, 3, 2, 5, 6, 3 }",
        "as planar { factors 7, 3, 2 }",
        "as lumped { offset (0.1, 0.2, 0), (0, 0, 0.3) }",
        "as segmented { segments 0.3, 0.3, 0.4  sections T, S, T  shear flexible  rigid 0.2 }"
      })
  void aClampedMemberHasItsForces(String member) {
    Run run =
        Run.of(
            SECTIONS
                + "node B at (4, 2, 3)  support B fixed  member C from A to B section S "
                + member
                + "  load One { "
                + FORCES
                + " }  load Two { include 2 * One }  analysis S static { apply Two }");
    Map.of(
            "N", List.of(7, -3),
            "Vy", List.of(11, 4),
            "Vz", List.of(-25, 14),
            "My", List.of(31, 12),
            "Mz", List.of(-6, 17))
        .forEach(
            (name, ends) -> {
              double[] found = run.column("S", "member-forces", name);
              Push.assertNear(2 * ends.get(0), found[0]);
              Push.assertNear(2 * ends.get(1), Series.last(found));
            });
  }

  private static Run level(String member, String loads) {
    return Run.of(
        SECTIONS
            + "node B at (6, 0, 0)  member C from A to B section S "
            + member
            + "  load P { "
            + loads
            + " }  analysis S static { apply P }");
  }

  /**
   * 27 at a third of the span has the shears 20 and 7, and the moments 24 and 12. On a cantilever
   * its root takes 27 * 2, and its tip sinks by P a^2 (3 L - a) / 6 E I.
   */
  @Test
  void itMovesTheNodesAsItsLoadDoes() {
    Run run = level("", "clamping C { Vz -20, 7  My 24, 12 }");
    double inertia = (0.2 * 0.064 - 0.18 * Math.pow(0.38, 3)) / 12;
    Push.assertNear(54, run.value("S", "member-forces", "My"));
    Push.assertNear(level("", "point C z -27 at 2").moved("S", "B", "z"), run.moved("S", "B", "z"));
    assertEquals(-27 * 4 * 16 / (6 * 2e8 * inertia), run.moved("S", "B", "z"), 2e-4);
  }

  /** The forces of a uniform load give its w L^2 / 24 at the middle. */
  @Test
  void aUniformLoadComesBack() {
    Run run = level("support B fixed", "clamping C { Vz -30, 30  My 30 }");
    Push.assertNear(-15, run.column("S", "member-forces", "My")[1]);
  }

  /** DRAIN reduces the whole shears and the axial force, and not those of a simple span. */
  @Test
  void itsShearsAreReducedAsTheyAre() {
    Run run =
        level("support B fixed", "clamping C { axial 10  Vz -20, 7  My 24, 12 }  reduce C to 50 %");
    Push.assertNear(10, run.value("S", "reactions", "z", "A"));
    Push.assertNear(3.5, run.value("S", "reactions", "z", "B"));
    Push.assertNear(5, run.value("S", "reactions", "x", "B"));
    Push.assertNear(-24, run.value("S", "reactions", "ry", "A"));
  }

  /** Only the core of a restrained brace strains. */
  @ParameterizedTest
  @CsvSource({
    "as truss, 'clamping C { axial 10  Vz -4, 2 }', 4",
    "as brb { core 0.5 }, 'clamping C { axial 10 }', 0",
    "as brb { core 0.5 }, prestress C 10, 0"
  })
  void aBarTakesForces(String kind, String load, double shear) {
    Run run = level(kind + "  support B pinned", load);
    Push.assertNear(10, run.value("S", "member-forces", "N"));
    Push.assertNear(shear, run.value("S", "reactions", "z", "A"));
  }

  /** Free of stress, an angle bends about its drawn y alone, by 1e-3 per metre: k L^2 / 2. */
  @Test
  void aGradientBendsAnAngleInItsDrawnPlane() {
    Run run =
        Run.of(
            """
        units m, kN  material M steel { fy 300 MPa  expansion 1e-5 / (1 degC) }
        section L angle { depth 0.1  width 0.07  thickness 0.01  material M }
        node A at (0, 0, 0)  node B at (2, 0, 0)  support A fixed
        member C from A to B section L { geometry linear }
        load T { temperature C 0 degC gradient z 100 degC/m }  analysis S static { apply T }""");
    Push.assertNear(-2e-3, run.moved("S", "B", "z"));
    assertEquals(0, run.moved("S", "B", "y"), 1e-9);
  }
}
