package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Members that break, and the frames that they leave. */
class FractureTest {
  private static final String FRAME = "fphm/fracture-frame.txt";
  private static final String LIST = "'elements that fracture, and their eta'\n4, 3\n10, 3\n";

  /** The manual's Appendix 1. */
  @Test
  void theCurveJoinsThatOfTheFrameWithoutTheMembers() {
    String[] coarse = {"43, 1E-8", "43, 2"};
    Run broken = Decks.run(FRAME, coarse);
    Run whole = Decks.run(FRAME, coarse[0], coarse[1], LIST, "");
    Run without =
        Decks.run(
            FRAME,
            coarse[0],
            coarse[1],
            LIST,
            "",
            "members'\n2",
            "members'\n3",
            "1, 1, 1, 2, 2, 1, 1, 1, 2, 2",
            "1, 1, 1, 3, 2, 1, 1, 1, 2, 3",
            "'chord",
            "'excluded'\n'P', 1, 1, 0, 0, 1E8, 0, 0, 1\n4*0\n3*0\n3*0\n'chord");
    double peak = Series.peak(whole.printed("s7.txt", 0));
    assertEquals(whole.printed("s7.txt", 0)[10], broken.printed("s7.txt", 0)[10], 1e-5 * peak);
    assertEquals(
        Series.last(without.printed("s7.txt", 0)),
        Series.last(broken.printed("s7.txt", 0)),
        0.01 * peak);
    assertTrue(
        Series.last(whole.printed("s7.txt", 0)) - Series.last(broken.printed("s7.txt", 0))
            > 0.2 * peak);
    String events = broken.text("s8.txt");
    assertTrue(
        events.indexOf("ELM 13 FRACTURED") > 0
            && events.indexOf("ELM 13 FRACTURED") < events.indexOf("ELM 37 FRACTURED"),
        "element 4 goes before element 10");
  }

  private static final String PAIR =
      """
      units mm, N, s
      plane XZ
      material Brittle steel { E 200000  fy 200  hardening 0 }
      material Tough elastic { E 200000 }
      section Fuse rectangle { depth 10  width 10  material Brittle }
      section Tie rectangle { depth 10  width 10  material Tough }
      node A at (0, 0, 0)
      node B at (1000, 0, 0)
      node C at (2000, 0, 0)
      member F from A to B section Fuse as %s { fracture 2.5  geometry linear }
      member T from B to C section Tie as brb { geometry linear }
      support A, C fixed
      support B z, ry
      """;

  /** The yield strain is 0.1 %, so the fuse breaks at 2.5 mm, and its 20 kN go. */
  @ParameterizedTest
  @ValueSource(strings = {"fibre", "truss", "tension", "brb"})
  void aMemberBreaksAtEtaTimesItsYieldStrain(String kind) {
    Run run =
        Run.of(
            PAIR.formatted(kind)
                + "load Pull { force B x 1 }\n"
                + "analysis Push pushover { apply Pull  control B x  to 4  step 0.2 }");
    double[] moved = run.curve("Push", "displacement");
    double[] load = run.curve("Push", "load");
    assertEquals(20000 * 2.4 + 20000, Series.at(2.4, moved, load), 1);
    assertEquals(20000 * 2.8, Series.at(2.8, moved, load), 1);
  }

  /**
   * The fuse takes 10 J up to yield and 30 J after. The rest of 200 J swings the mass on the tie.
   */
  @Test
  void aMassSwingsOnWhatIsLeft() {
    Run run =
        Run.of(
            PAIR.formatted("truss")
                + """
                mass B 1 t along x
                analysis Hit history {
                  initial { nodes B  velocity (sqrt(2 * 200000), 0, 0) }
                  damping { a0 0 }  step 0.05 ms  duration 0.06 s
                }\
                """);
    double[] moved = run.history("Hit", "displacements", "x", "B");
    assertEquals(-Math.sqrt(2 * 160000 / 20000.0), Arrays.stream(moved).min().orElseThrow(), 0.02);
  }
}
