package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake is refused at its line, with its remedy, and nothing is run. */
class BadInputTest {
  private static final String MODEL =
      """
      units mm, kN
      material S steel { fy 330 MPa }
      section Box box { depth 300  width 300  thickness 9  material S }
      for k in 0..1 { node N[k] at (0, 0, 3000 * k) }
      member C from N[0] to N[1] section Box
      support N[0] fixed
      load L { force N[1] x 1 }
      analysis A static { apply L }
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fy 330 MPa  | fy 330 kN                       | 2:23: error | expected a stress, not a force
      fy 330 MPa  | fu 330 MPa                      | 2:20: error | fu is not a parameter
      fy 330 MPa  | fy 330 Mpa                      | 2:          | MPa
      fy 330 MPa  | E 200 GPa                       | 2:10: error | add fy
      steel       | stele                           | 2:12: error | Did you mean steel?
      thickness 9 | thickness 150                   | 3:          | less than half
      section Box\\n | section Bax\\n               | 5:36: error | Did you mean Box?
      3000 * k    | 0 * k                           | 5:8: error  | no length
      3000 * k    | 3000 / k                        | 4:37: error | division by zero
      0..1        | 0..2                            | 4:22: error | N[2] is loose
      node N[k]   | node N                          | 4:22: error | an index for each loop variable
      to N[1]     | to N[2]                         | 5:23: error | They run from N[0] to N[1]
      Box\\nsup   | Box { orientation (0, 0, 1) }\\nsup | 5:42: error | lies along the member
      N[0] fixed  | N[0] pinned                     | 4:22: error | mechanism: nothing holds node N[
      N[0] fixed  | N[0] fixed  node X at (0, 0, 0) | 6:26: error | X is at the place of N[0]
      N[0] fixed  | N[0] fixed  mass N[1] 20 kN     | 6:31: error | Divide a weight by (1 g)
      N[0] fixed  | N[0] fixed  plane YZ            | 7:21: error | held at every node
      static { apply L } | modal                    | 8:10: error | has no mass
      apply L     | apply L, L                      | 8:21: error | applied twice
      x 1 }       | x 1                             | 7:8: error  | never closed
      member C    | membre C                        | 5:1: error  | Did you mean member?
      units mm, kN | units mm, kN  import no.Such   | 1:15: error | no no/Such.frame
      units mm, kN | units mm, kN  record R "x.csv" | 1:24: error | no such file
      units mm, kN | units mm, kN  format 99        | 1:15: error | Get a later one
      """)
  void isRefused(String sound, String faulty, String place, String words) throws IOException {
    Run run = Run.attempt(MODEL.replace(sound.translateEscapes(), faulty.translateEscapes()));
    run.expect(2, "model.frame:" + place, words);
    assertFalse(run.err().contains("\tat "));
    try (Stream<Path> files = Files.list(run.folder())) {
      assertEquals(0, files.count());
    }
  }

  /** The remedy fits the mistakes that come from the habits of other programs and other units. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    units mm, kN | format 1\\nmodel X\\nunits mm, kN | 2:1:  | Move this line to the top
    support N[0] | model X\\nsupport N[0]            | 6:1:  | Move this line to the top
    depth 300    | depth 300,                       | 3:    | Remove the one before it
    N[0] fixed   | N[0] fixed;                      | 6:19: | Nothing ends a statement
    depth 300    | depth 1'                         | 3:    | as in 20 ft + 6 in
    depth 300    | depth 1 ft 2 in                  | 3:    | as in 20 ft + 6 in
    thickness 9  | thickness 3/8 in                 | 3:    | write 3/8 in as 3 in / 8
    thickness 9  | thickness (3/8) in               | 3:    | as in (3 / 8) * 1 in
    thickness 9  | thickness (4 + 5) mm             | 3:    | as in (3 / 8) * 1 mm
    thickness 9  | size #9                          | 3:    | 1.128 in for a #9
    3000 * k     | 3000 * k * cos(30)               | 4:52: | Give it in deg or rad
    330 MPa      | 330 MPa  density 490 pcf         | 2:    | write lbm/ft3 in a density
    330 MPa      | 330 MPa  density 490 lb/ft3      | 2:    | such as kg/m3 or lbm/ft3
    support N[0] fixed | // none                    | 4:22: | It has no support
    mm, kN       | mm, kN  plane XY                 | 4:22: | Z is up
    mm, kN       | mm, kN  import no.Such           | 1:15: | as in import "../no/Such.frame"
    mm, kN       | mm, kN  record R "x.csv"         | 1:24: | Check its name, or put it into
    """)
  void hasARemedy(String sound, String faulty, String place, String words) {
    Run run = Run.attempt(MODEL.replace(sound, faulty.translateEscapes()));
    run.expect(2, "model.frame:" + place, words);
    assertFalse(run.err().contains("not complete"), run.err());
  }

  @Test
  void aNameWithoutItsLibraryIsPointedToIt() {
    Run.attempt(
            MODEL.replace("material S }", "material Tube }")
                + "import \"RECORDS/../office/Steels.frame\"")
        .expect(2, ":3:", "as in Steels.Tube");
  }

  @Test
  void metresAsBareMillimetresDrawAWarning() {
    Run.command("check", Run.file("m.frame", MODEL.replace("3000 * k", "3.5 * k")))
        .expect(0, ":5:8: warning", "Check the units of its nodes");
  }

  @ParameterizedTest
  @CsvSource({"0.4, true", "0.4 g, false", "0.4 m/s2, false", "4, false"})
  void aSmallBareAccelerationDrawsAWarning(String peak, boolean warns) {
    String model =
        MODEL
                .replace("units mm", "units m")
                .replace("3000 * k", "3 * k")
                .replaceAll("300|9", "$0 mm")
            + "mass N[1] 1 t\nrecord R { times 0, 1  values 0, 1  unit g }\n"
            + "analysis Q history { ground x R peak "
            + peak
            + "  damping a0 0 }";
    Run run = Run.command("check", Run.file("m.frame", model)).expect(0);
    assertEquals(warns, run.err().contains("and so only 0.04079 g"), run.err());
    assertEquals(warns, run.err().contains("warning"), run.err());
  }

  @Test
  void whatWouldNotActDrawsAWarning() {
    Run.attempt(MODEL + "load Snow { force N[1] z -1 }")
        .expect(0, ":9:6: warning", "Snow does not act");
  }

  @Test
  void allProblemsComeAtOnce() {
    String model =
        MODEL
            .replace("330 MPa", "330 kN")
            .replace("x 1", "q 1")
            .replace("N[0] fixed", "N[0] = fixed");
    assertEquals(3, Run.attempt(model).expect(2, ":2:", ":6:", ":7:").err().lines().count());
  }

  @Test
  void anImplausibleValueIsOnlyAWarning() {
    Run.attempt(MODEL.replace("330 MPa", "330")).expect(0, ":2:23: warning", "Check its unit");
  }

  @Test
  void aReleasedRotationIsAMechanism() {
    Run.attempt(MODEL.replace("section Box\n", "section Box { release torsion }\n"))
        .expect(2, "node N[1], direction rz");
  }

  /** The plastic moment over the height is 330 MPa * 1143558 mm3 / 3 m = 125.8 kN. */
  @Test
  void anOverloadKeepsItsConvergedSteps() {
    Run run =
        Run.attempt(
            MODEL
                    .replace("fy 330 MPa", "fy 330 MPa  hardening 0")
                    .replace("x 1", "x 200")
                    .replace("section Box\n", "section Box { geometry linear }\n")
                + "analysis B static after A { apply L }");
    run.expect(3, "A stopped at load factor", "B was not run");
    assertEquals(125.8, 200 * Series.last(run.curve("A", "load_factor")), 0.5);
    assertEquals("stopped", run.summary("A").get("status").getAsString());
  }

  @Test
  void wrongOptionsAreRefused() {
    Run.attempt(MODEL, "--set", "bay=3").expect(2, "no parameter bay");
    Run.command("check", Run.file("m.frame", MODEL), "--set", "bay=3")
        .expect(2, "no parameter bay");
    Run.attempt(MODEL, "--analysis", "Z").expect(2, "no analysis Z");
    Run.attempt(MODEL, "--threads", 0).expect(2, "--threads");
    Run.command("run", "no-such.frame").expect(2, "no such file");
  }

  @Test
  void aFolderThatIsNotOursIsLeftAlone() throws IOException {
    Path thesis = Run.file("thesis.txt", "mine");
    Run.command("run", Run.file("m.frame", MODEL), "--out", thesis.getParent())
        .expect(2, "not a run folder");
    assertEquals("mine", Files.readString(thesis));
  }

  @Test
  void aDeckIsRefusedAtItsLine() throws IOException {
    String deck = Files.readString(Run.EXAMPLES.resolve("decks/portal-modified.txt"));
    Run.attempt(Run.file("deck.txt", deck.replace("'H', 400", "'Z', 400")))
        .expect(2, "deck.txt:24:1", "'Z'");
    Run.attempt(Run.file("deck.txt", deck.substring(0, deck.indexOf("'fixed nodes'"))))
        .expect(2, "ends before");
  }

  /** The faulty line opens, fills or closes a block, and the line after the block is checked. */
  @ParameterizedTest
  @CsvSource({"depth 300, 3", "width 300, 4", "thickness 9, 5"})
  void aFaultInABlockOfSeveralLinesIsReportedOnce(String setting, int line) {
    String model =
        MODEL.replace("300  ", "300\n  ").replace(setting, setting + " = 1").replace("x 1", "q 1");
    Run run = Run.attempt(model).expect(2, ":" + line + ":", "Unexpected '='", ":9:");
    assertEquals(2, run.err().lines().count(), run.err());
  }

  @Test
  void aColumnThatHasLostItsSupportDrawsAWarning() {
    String portal =
        MODEL
            + """
            for k in 0..1 { node M[k] at (4000, 0, 3000 * k) }
            member D from M[0] to M[1] section Box
            member G from N[1] to M[1] section Box
            """;
    Run.attempt(portal).expect(0, ":9:22: warning", "D hangs from its top");
    assertFalse(Run.attempt(portal + "support M[0] z").expect(0).err().contains("warning"));
  }

  /** The feet are fixed, so a column drifts by the motion of its top over its height. */
  @Test
  void theSummaryTellsOfAColumnThatDriftsMoreThanItsStorey() {
    Run run =
        Run.of(
            MODEL.replace("force N[1] x 1", "displace N[1] x 3  displace M[1] x 9")
                + """
                for k in 0..1 { node M[k] at (4000, 0, 3000 * k) }
                member D from M[0] to M[1] section Box
                support M[0] fixed  support N[1], M[1] x
                """);
    assertTrue(run.out().contains("largest storey drift: x 0.3 %"), run.out());
    assertTrue(run.out().contains("mean drift of a storey's columns: x 0.2 %"), run.out());
    assertTrue(run.out().contains("largest drift of one column line: x 0.3 %"), run.out());
  }

  /** A minus sign does not turn the pressure round: it would wet what lies above the level. */
  @Test
  void aFluidOfNegativeWeightIsRefused() {
    Run.attempt(
            MODEL.replace("force N[1] x 1", "surface N[0], N[1], T -10 kN/m3 below 1 m")
                + "node T at (0, 2000, 3000)  member G from N[1] to T section Box")
        .expect(2, ":7:", "unit weight is above 0");
  }

  @ParameterizedTest
  @CsvSource({"x 3 -1, true", "x 3.5 kN -1 kN, true", "x 3 - 1, false", "x 3 z -1, false"})
  void aListWithoutItsCommaDrawsAWarning(String force, boolean warns) {
    Run run = Run.command("check", Run.file("m.frame", MODEL.replace("x 1", force))).expect(0);
    assertEquals(warns, run.err().contains("This - subtracts"), run.err());
  }
}
