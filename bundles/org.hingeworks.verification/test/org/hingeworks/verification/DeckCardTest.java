package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.core.problems.InputException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.files.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each card of a deck does what the manual says, or is refused at its line. */
class DeckCardTest {
  private static final String PORTAL = "fphm/portal.txt";
  private static final String QUAKE = "decks/two-storey-quake.txt";
  private static final String PLAIN = "\n0, 0, 0, 0\n0, 0, 0\n0, 0, 0";
  private static final String BARS = "2, 400, 200000\n100, 100, 500\n-100, -100, 500\n";
  private static final String CORE =
      ", 400, 200, 8, 13, 300, 200000, 0, 1\n600, 600, -30, 25000\n0, 0, 0\n0, 0, 0";
  private static final String BEAM = ", 0, 0, 1, 1, 400, 200000, 0, 1\n";

  /** Squash loads in N, of the steel and of the gross concrete round it. */
  static Stream<Object[]> letters() {
    return Stream.of(
        new Object[] {"'P', 100, 50, 0, 0, 300, 200000, 0, 1" + PLAIN, 5000 * 300},
        new Object[] {
          "'S', 300, 300, 9, 9, 300, 200000, 0, 1\n0, 0, -30, 25000\n" + BARS + "0, 0, 0",
          10476 * 300 + 282 * 282 * 30 + 400000
        },
        new Object[] {
          "'C', 300, 300, 10, 10, 300, 200000, 0, 1\n0, 0, -30, 25000\n0, 0, 0\n0, 0, 0",
          Math.PI * (2900 * 300 + 140 * 140 * 30)
        },
        new Object[] {
          "'R'" + BEAM + "400, 300, -30, 25000\n" + BARS + "1, 3000, 230000\n0, 200, 50",
          120000 * 30 + 400000
        },
        new Object[] {
          "'F'" + BEAM + "400, 300, -30, 25000\n80, 500\n" + BARS + "0, 0, 0", 160000 * 30 + 400000
        },
        new Object[] {
          "'D'"
              + BEAM
              + "1, 1000, 200000\n0, 0, 500, 0.8\n400, 300, -30, 25000\n"
              + BARS
              + "0, 0, 0",
          120000 * 30 + 400000 + 500 * 1000
        },
        new Object[] {"'M'" + CORE, 360000 * 30 + 8192 * 270},
        new Object[] {"'O'" + CORE, 360000 * 30 + (2 * 8192 - 64) * 270},
        new Object[] {"'Q'" + CORE, 360000 * 30 + (8192 + 2600 + 283 * 8) * 270});
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("letters")
  void everyLetterCarriesItsSquashLoad(String section, double squash) {
    Path deck = Decks.file(Decks.bar(section, "1\n-10", "1\n-12"));
    Run run = Run.of(deck);
    assertEquals(-squash, Series.last(run.printed("s7.txt", 0)), 0.002 * squash);
    Path model = deck.resolveSibling("imported.frame");
    Run.command("import", deck, "-o", model).expect(0);
    assertEquals(run.text("Incremental/curve.csv"), Run.of(model).text("Incremental/curve.csv"));
  }

  /** Figure 11-2: EA / L up to yield, then C3 in series; slack until the plastic length is met. */
  @Test
  void tensionBrace() {
    Run run = Decks.run("fphm/tension-brace.txt");
    double[] force = run.printed("s7.txt", 0);
    double[] moved = run.printed("s7.txt", 1);
    double stiffness = 217600 * Math.PI * 121 / 2280;
    double yield = 253.8 * Math.PI * 121;
    double reached = 0;
    for (int i = 0; i < force.length; i++) {
      reached = Math.max(reached, moved[i]);
      double peak =
          Math.min(
              stiffness * reached,
              yield + (reached - yield / stiffness) / (1 / stiffness + 0.00275));
      assertEquals(
          Math.max(0, peak - stiffness * (reached - moved[i])), force[i], 2, "at row " + i);
    }
    assertEquals(8, reached);
    assertTrue(run.text("s8.txt").contains("ELM 1 YIELDED."));
  }

  /** A damper hardens at 1 % whatever HARD says, and a slab brace never yields. */
  @Test
  void dampersAndSlabBraces() {
    String section = "'P', 10, 10, 0, 0, 200, 200000, 0.5, 1" + PLAIN;
    Run damper = Run.of(Decks.file(Decks.bar(section, "trusses'\n0", "trusses'\n-1\n1, 1")));
    assertEquals(-100 * (200 + 2000 * 0.009), Series.last(damper.printed("s7.txt", 0)), 1);
    Run slab =
        Run.of(Decks.file(Decks.bar(section, "equivalent braces'\n0", "equivalent braces'\n1\n1")));
    assertEquals(-200000, Series.last(slab.printed("s7.txt", 0)), 1);
    assertFalse(damper.err().contains("warning") || slab.err().contains("warning"));
  }

  /** An excluded beam leaves two cantilevers, 3 EI / L^3; a rigid one gives 2 x 12 EI / L^3. */
  @Test
  void excludedAndRigidElements() {
    double column = 210000 * 1.47994e8 / Math.pow(3500, 3);
    String[] unloaded = {
      "0, 0, 2, 0, 0, 0\n2, -1040000\n3, -1040000",
      "6*0",
      "1\n100",
      "1\n1",
      "8, 1E-8",
      "8, 1",
      "'H', 400, 200, 8, 13, 326, 210000"
    };
    BiFunction<String, String, Double> stiffness =
        (beam, base) -> {
          List<String> changes = new ArrayList<>(List.of(unloaded));
          changes.addAll(List.of(beam, "2, -1, 2, -1, 2, -1, -1\n1, 4\n1, 4", base));
          return Series.last(
              Decks.run(PORTAL, changes.toArray(String[]::new)).printed("s7.txt", 0));
        };
    assertEquals(
        3 * column,
        stiffness.apply("'P', 1, 1, 0, 0, 1E8, 0", "2, -1, 2, -1, 2, -1, -1\n1, 4\n1, 4"),
        0.003 * column);
    assertEquals(
        24 * column,
        stiffness.apply("'P', 900, 900, 0, 0, 1E9, 1E8", "2, -1, -1, -1, 2, -1, -1\n1, 4"),
        0.05 * column);
  }

  /** A cantilever with its tip free to move: the load along Z meets Iy cos^2 and Iz sin^2. */
  @ParameterizedTest
  @CsvSource({"'1000, 0, 0', 30, 30", "'0, 1000, 0', 0.5235988, 30", "'600, 800, 0', 90, 90"})
  void chordAnglesInSpace(String tip, String angle, double degrees) {
    Run run =
        Run.of(
            Decks.file(
                Decks.bar(
                    "'P', 100, 50, 0, 0, 1E8, 200000, 0, 1" + PLAIN,
                    "1000, 0, 0",
                    tip,
                    "1*0",
                    angle,
                    "1, -1, -1, -1, -1, -1, -1\n1",
                    "6*1, -1\n1\n1\n1\n1\n1\n1",
                    "1, 0, 0, 0, 0, 0\n2, 1",
                    "0, 0, 1, 0, 0, 0\n2, 1",
                    "increment'\n8, 2",
                    "increment'\n10, 1",
                    "1\n-10",
                    "1\n0.1",
                    "8, 8, 8, 8, 8, 8",
                    "10, 10, 10, 8, 10, -9")));
    double strong = 1e9 / (3 * 200000 * 50 * 1e6 / 12);
    double cos = Math.cos(Math.toRadians(degrees));
    double sin = Math.sin(Math.toRadians(degrees));
    double load = Series.last(run.printed("s7.txt", 0));
    assertEquals(0.1 / (strong * (cos * cos + 4 * sin * sin)), load, 1e-4 * load);
    // Turning z towards -y makes the tip swing along +y, which is Y, or -X for a member along Y.
    double swing = 3 * strong * sin * cos * load;
    assertEquals(tip.startsWith("0") ? -swing : 0, Series.last(run.printed("s7.txt", 3)), 1e-4);
    assertEquals(tip.startsWith("1") ? -swing : 0, Series.last(run.printed("s7.txt", 5)), 1e-4);
    run.expect(0, "read as " + (angle.contains(".") ? "radians" : "degrees"));
  }

  @Test
  void noLoadsAtAll() {
    Run run =
        Decks.run(
            PORTAL,
            "1, 0, 0, 0, 0, 0\n2, 1",
            "6*0",
            "0, 0, 2, 0, 0, 0\n2, -1040000\n3, -1040000",
            "6*0");
    assertEquals(8192, Decks.table(run.text("s6.txt"), "SECT-NO")[1][5]);
  }

  @Test
  void noIncrementalLoads() {
    Run run =
        Decks.run(
            PORTAL,
            "1, 0, 0, 0, 0, 0\n2, 1",
            "0, 0, 0, 0, 0, 0",
            "'remodeling",
            "'PROC=2,remodeling");
    assertArrayEquals(new double[] {0, -1.654}, run.printed("s7.txt", 5), 0.001);
    assertEquals(1040000, Decks.table(run.text("s9.txt"), "RESULTANT")[0][2], 1);
    assertTrue(run.text("s6.txt").contains("(INTEGRATION OF NODAL FORCE INCREMENT)"));
    run.expect(0, ":1:1: warning: proc=2 changes nothing");
  }

  /** Stiffness damping from a frame of twice the modulus is that of twice the damping constant. */
  @Test
  void theDampingComesFromTheFirstFrame() {
    String[] brief = {"0.002, 20", "0.01, 2"};
    Run doubled = Decks.run(QUAKE, brief[0], brief[1], "0.03, 0.03", "0.04, -1");
    Run stiffer =
        Decks.run(
            QUAKE,
            brief[0],
            brief[1],
            "0.03, 0.03",
            "0.02, -1",
            "330, 210000",
            "330, 420000",
            "326, 210000",
            "326, 420000");
    assertArrayEquals(doubled.printed("d7.txt", 2), stiffer.printed("d7.txt", 2), 1e-7);
    Run plain = Decks.run(QUAKE, brief[0], brief[1], "0.03, 0.03", "0.02, -1");
    assertTrue(
        Series.peak(
                Series.combined(1, plain.printed("d7.txt", 2), -1, doubled.printed("d7.txt", 2)))
            > 1e-4);
  }

  /** The first frame's feet are lower, so its first storey has 12 EI / L^3 of a longer column. */
  @Test
  void theDampingFrameMayHaveOtherNodes() {
    Run run =
        Decks.run(
            QUAKE,
            "0.002, 20",
            "0.01, 0.1",
            "0.03, 0.03",
            "0.02, -1",
            "1, 0, 0, 0",
            "1, 0, 0, -3500");
    double stiffness =
        12 * 210000 * 1.47994e8 * (1 / Math.pow(7000, 3) + 1 / Math.pow(3500, 3))
            + 210000 * 8192 / 5000.0;
    assertEquals(
        0.04 / (2 * Math.PI * 1.1) * stiffness,
        Decks.table(run.text("d6.txt"), "DIAGONAL")[0][1],
        0.1);
  }

  @ParameterizedTest
  @CsvSource({"Y, 0, 1, 0", "B, 1, 1, 0", "T, 1, 1, 1"})
  void directionsOfVibration(String letter, int x, int y, int z) {
    String free = "2, 2, 2, 2, 2, 2, -1\n1, 4\n1, 4\n1, 4";
    String plane = "2, -1, 2, -1, 2, -1, -1";
    Run run =
        Decks.run(
            QUAKE,
            "'X'",
            "'" + letter + "'",
            "4000, 0, 0, 0.002, 20",
            "400, 400, 400, 0.01, 0.5",
            "0.03, 0.03",
            "0.03, 0",
            plane,
            free,
            plane,
            free);
    int[] moves = {x, y, z};
    for (int axis = 0; axis < 3; axis++) {
      assertEquals(
          moves[axis] == 1,
          Series.peak(run.printed("d7.txt", 1 + 2 * axis)) > 10,
          letter + " along axis " + axis);
    }
    assertEquals(z == 0, run.err().contains("leaves out z"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'H', 400          | 'Z', 400        | 24:1: | unknown shape
          200, 8, 13        | 200, 8, 213     | 24:19: | less than half the depth
          0, 0, 0, 0/0, 0, 0 | 0, 0, -24, 0/0, 0, 0 | 20:12: | E is 0
          0, 0, 0, 0/0, 0, 0 | 0, 0, 0, 0/1, 300, 2E5/0, 0, 9 | 21:1: | no concrete to hold
          'H', 400          | 'M', 400        | 25:7: | needs the strength
          trusses'/0        | trusses'/2/2, 2 | 38:4: | already listed
          trusses'/0        | trusses'/-1/3, 2 | 38:4: | expected 3
          8, 1E-8           | 14, 1E-8        | 53:1: | warping of node 2
          8, 17, 8, 17      | 8, 17, 8, 17/'eta'/2, 0.5 | 60:4: | must be at least 1
          8, 17, 8, 17      | 8, 17, 8, 17/'eta'/3/2, 5 | 60:1: | pairs of an element
          """)
  void aWrongValueIsRefusedAtItsLine(String right, String wrong, String place, String message) {
    Run.command(
            "check",
            Decks.file(Decks.edited(PORTAL, right.replace('/', '\n'), wrong.replace('/', '\n'))))
        .expect(2, "deck.txt:" + place, message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fphm/prestressed-beam.txt", "fphm/tension-brace.txt", QUAKE})
  void aDeckThatEndsEarlySaysWhatIsMissing(String example) {
    List<String> lines = Decks.edited(example).lines().toList();
    Path file = Decks.file("");
    for (int count = 4; count < lines.size(); count++) {
      Problems problems = new Problems();
      String text = String.join("\n", lines.subList(0, count));
      InputException error =
          assertThrows(InputException.class, () -> ModelFiles.read(file, text, problems));
      assertTrue(error.text().startsWith("The file ends before "), error.text());
      assertEquals(count, error.source().location().line());
    }
  }

  /** A wall of 100 by 50 nodes, whose columns shorten by P L / EA under the loads on its top. */
  @Test
  void fiveThousandNodes() {
    StringBuilder deck = new StringBuilder("'remodeling'\n5\n'counts'\n5000, 9751\n'nodes'\n");
    for (int n = 0; n < 5000; n++) {
      deck.append(n + 1)
          .append(' ')
          .append(n % 100 * 5000)
          .append(" 0 ")
          .append(n / 100 * 3500)
          .append('\n');
    }
    deck.append("'elements'\n");
    int element = 0;
    for (int n = 101; n <= 5000; n++) {
      deck.append(++element).append(' ').append(n - 100).append(' ').append(n).append('\n');
      deck.append(n % 100 == 0 ? "" : ++element + " " + n + " " + (n + 1) + "\n");
    }
    String base =
        IntStream.rangeClosed(1, 100).mapToObj(n -> n + " ").collect(Collectors.joining()) + "\n";
    deck.append(
            "'kinds'\n1\n'sections'\n9751*1\n'1'\n'S' 300 300 9 9 330 210000 0.01 0.3"
                + PLAIN
                + "\n'angles'\n9751*0\n")
        .append("'none'\n0\n".repeat(5))
        .append("'fixed'\n100 -1 100 -1 100 -1 -1\n")
        .append(base.repeat(3))
        .append("'initial'\n0 0 100 0 0 0\n");
    IntStream.rangeClosed(4901, 5000).forEach(n -> deck.append(n).append(" -1E5\n"));
    deck.append(
        "'incremental'\n"
            + "1 5*0\n"
            + "4901 1\n"
            + "'control'\n"
            + "34301 10\n"
            + "'targets'\n"
            + "1\n"
            + "20\n"
            + "'output'\n"
            + "34301 34301 34301 34653 6*1\n");
    Run run = Run.of(Decks.file(deck.toString()));
    assertEquals(-1e5 * 49 * 3500 / (210000 * 10476.0), run.printed("s7.txt", 3)[1], 1e-3);
    assertEquals(20, Series.last(run.printed("s7.txt", 1)), 1e-4);
  }
}
