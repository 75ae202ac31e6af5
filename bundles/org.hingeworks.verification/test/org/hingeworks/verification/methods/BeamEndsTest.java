package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Releases and offsets of the beams that give only their law. Units are mm and N. */
class BeamEndsTest {
  private static final String BAR =
      """
      units mm, N, MPa  plane XZ
      material S steel { E 200000  fy 300  hardening 0 }
      section R rectangle { depth 100  width 60  material S }
      material Warm hot { E 200000  fy 300 }
      section W rectangle { depth 100  width 60  material Warm }
      node A at (0, 0, 0)  node B at (2000, 0, 0)  support A fixed
      """;
  private static final double EI = 1e12;
  private static final String GO = "\nanalysis A static { apply P  tolerance 1e-8 }";

  private static String member(String kind, String settings) {
    return BAR + "member G from A to B as " + kind + " " + settings + " }\n";
  }

  /**
   * A propped cantilever that is turned at its fixed end takes 3 E I / L. The curved beam's twelve
   * layers have 143 / 144 of I, its n elements 1 - 1 / 4 n^2 of the flexibility, and shear adds 3 E
   * I / (G As L^2) = 0.00195 to that.
   */
  @ParameterizedTest
  @CsvSource({
    "plastichinge { section R  shear rigid, 1, 1e-5",
    "elastofiber { section R  shear rigid, 1, 1e-3",
    "twoflange { section R, 1, 1e-5",
    "curved { section W  divisions 40, 0.99129, 1e-4"
  })
  void aPinCarriesNoMoment(String kind, double share, double tolerance) {
    Run run =
        Run.of(
            member(kind, "release end  geometry linear")
                + "support B fixed  load P { displace A ry 1e-3 rad }"
                + GO);
    assertEquals(share, run.value("A", "reactions", "ry", "A") / 1.5e6, tolerance);
    assertEquals(0, run.value("A", "reactions", "ry", "B"), 1e-6);
  }

  /** A pull 50 below the axis bends it by P e L / E I at the tip. */
  @ParameterizedTest
  @CsvSource({
    "plastichinge { section R, 144",
    "elastofiber { section R, 144",
    "twoflange { section R, 144",
    "curved { section W, 143"
  })
  void anOffsetMakesAPullEccentric(String kind, int parts) {
    Run run =
        Run.of(
            member(kind, "offset (0, 0, 50)  geometry linear") + "load P { force B x 1e4 }" + GO);
    assertEquals(-1e4 * 50 * 2000 / (EI * parts / 144), run.moved("A", "B", "ry"), 1e-6);
  }

  /** With a pin at its far end, a beam that sways yields once, at Mp / L. */
  @Test
  void aPinnedBeamHasOneHinge() {
    Run run =
        Run.of(
            member("plastichinge { section R", "release end  hardening 0  geometry linear")
                + "support B x, ry  load P { force B z 1 }"
                + " analysis A pushover { apply P  control B z  to 150, -150  steps 20 }");
    assertEquals(-4.5e7 / 2000, Series.last(run.curve("A", "load")), 1e-3 * 4.5e7 / 2000);
    assertEquals(0, run.value("A", "kinks", "kink_y", "G", "end"), 1e-12);
    Examples.assertBalanced(run, "A");
  }

  /** The frame has no freedom in which the strut could buckle, and yet stops at Euler's load. */
  @Test
  void aPinnedStrutStopsAtItsBucklingLoad() {
    Run run =
        Run.attempt(
                member("plastichinge { section R", "release start.y, end.y  shear rigid")
                        .replace("depth 100  width 60", "depth 50  width 480")
                    + "support B z, ry  load P { force B x -pi^2 * 250000 }"
                    + " analysis A static { apply P  factor 1.5 }")
            .expect(3, "buckle");
    assertEquals(1, Series.last(run.curve("A", "load_factor")), 2e-3);
  }

  @Test
  void aReleasedMemberOfConcreteIsACantilever() {
    String model =
        """
        units mm, N, MPa  plane XZ  material S steel { fy 400 }
        material K concrete { fc 30  fct 0 }
        section R rc { depth 400  width 300  concrete K  cage 3, 2 inset 50 size 20 of S }
        node A at (0, 0, 0)  node B at (2000, 0, 0)  support A fixed
        load P { force B z 1 }  analysis A pushover { apply P  control B z  to 20  steps 10 }
        member G from A to B section R as bondslip { geometry linear
        """;
    double free = Series.last(Run.of(model + "}").curve("A", "load"));
    Run pinned = Run.of(model + "release end }  support B ry");
    assertEquals(free, Series.last(pinned.curve("A", "load")), 1e-4 * free);
    Run.attempt(model + "through start  offset (0, 0, 50) }").expect(2, "through an offset");
  }
}
