package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Decks written from the user guide of DRAIN-2DX, against closed forms. */
class DrainDeckTest {
  private static final String START =
      """
      ! units kN, m
      *STARTXX
      3=TEST 24:1
      """;

  /** Two masses of 1 on two springs of 1. */
  static final String CHAIN =
      START
          + """
      *NODECOORDS | 1=C 10:1 | 1=C 10:3 20:2. | 1=L 10:1 20:3
      *RESTRAINTS | 1=S 5:011 15:1 25:3 | 1=S 5:233 15:1
      *MASSES | 1=S 5:100 15:9.81 25:2 35:3 70:9.81 80:0.1
      *ELEMENTGROUP | 5:1 30:0.02 | 5:1 | 5:1 15:1.E8 35:1.E-8 45:1.E12 55:1.E12
      5:1 15:1 25:2 40:1 | 5:2 15:2 25:3 40:1
      *GENDISP | 10:3 15:1 25:1. | 10:2 15:1 25:-1.
      *SPECTRUM | 2=FLAT 21=(4F5.1) | 5:2 10:2 20:1 | 5:0.1 10:10 15:50. 20:1.
      *ACCNREC | 2=STEP 21=* | 5:3 10:3 40:0.5 50:10. | 1=2.,2*2.
      *MODE | 5:2
      *SPEC | 5:0 17=FLAT
      *ACCN | 10:0.2 20:1 30:0.1 | 1=1 7=STEP
      *STOP
      """;

  /** A mass of 1 on a bar of stiffness 100 that yields at 10. */
  private static final String OSCILLATOR =
      START
          + """
      *NODECOORDS | 1=C 10:1 | 1=C 10:2 20:1.
      *RESTRAINTS | 1=S 5:211 15:1 | 1=S 5:011 15:2
      *MASSES | 1=S 5:100 15:1. 25:2
      *ELEMENTGROUP | 5:1 | 5:1 | 5:1 15:1.E8 35:1.E-6 45:1.E7 55:1.E7 | 5:1 15:1 25:2 40:1
      *NODALVEL | 2=KICK | 1=ST 10:1. 40:2
      *FORCREC | 2=STEP 21=(2F10.0) | 5:2 10:1 15:1 | 10:0. 20:1. | 10:9. 20:1.
      *ACCNREC | 2=RAMP 21=(F10.0) | 5:2 10:1 50:1. | 10:3. | 10:3.
      """;

  static final String DRIVEN =
      OSCILLATOR
          + """
      *DISPREC | 2=MOVE 21=(2F10.0) | 5:2 10:1 15:2 | 10:0. 20:0. | 10:0.02 20:0.001
      *FORN | 10:0.5 20:1 30:0.001 | 1=R 7=STEP 30:2. | 1=D 5:1 10:1 20:1.5 30:2
      *STOP | *RESTART | 3=TEST
      *ACCN | 10:0.314 20:1 30:0.001 | 1=1 7=RAMP
      *STOP | *RESTART | 3=TEST
      *DISN | 10:0.5 20:1 30:0.001 | 1=R 7=MOVE | 1=D 5:1 10:1 30:1
      """;

  /** A portal whose beam carries 12 a metre, given as clamping forces. */
  static final String PORTAL =
      START
          + """
      *NODECOORDS | 1=C 10:1 | 1=C 10:2 30:4. 40:-1 | 1=C 10:11 20:8. | 1=F 10:1 20:2 40:11
      *RESTRAINTS | 1=G 5:111 15:1 25:11
      *SLAVING | 1=S 5:100 15:2 25:12
      *MASSES | 1=S 5:100 15:5. 25:2 35:12 45:10 80:0.3
      *ELEMENTGROUP | 5:2 30:0.002 | 5:2 15:1
      5:1 15:2.E8 25:0.05 35:100. 45:1.E-4 50:4. 55:4. 60:2.
      5:2 15:2.E8 25:0.05 35:100. 45:2.E-4 50:4. 55:4. 60:2.
      5:1 10:1 20:100. 30:100.
      5:1 15:1 25:2 35:10 40:1 50:1 55:1 | 5:2 15:11 25:12 40:1 50:1 55:1
      5:3 15:2 25:12 40:2 50:1 55:1
      *SECTION | 10:0. | 5:1 10:1 20:-4. | 10:1. | 20:1. | 30:1. | 10:0. | 10:0. | 10:0.
      5:1 10:2 20:4. 25:1
      *RESULTS | 1=NSD 10:001 20:2
      *NODALOAD | 2=SIDE | 1=S 10:7. 40:2 | 1=S 10:1. 40:2
      *ELEMLOAD | 2=DEAD | 1=G 5:1 10:1 | 5:1 40:48. 50:64. 70:48. 80:-64. | 5:3 20:1
      *PARAMETERS | 1=C 10:9.
      *GRAV | 1=E 7=DEAD
      *STAT | 1=N 7=SIDE 20:10. | 1=L 10:0.5 20:2.
      *STAT | 1=N | 1=D 10:2 25:1 35:0.01 45:0.1
      *STOP
      """;

  /** Its circular frequencies are (sqrt 5 -+ 1) / 2, with 94.72 % and 5.28 % of the mass. */
  @Test
  void modesAndASpectrum() {
    Run run = Punch.run(CHAIN);
    assertArrayEquals(
        new double[] {2 * Math.PI / 0.618034, 2 * Math.PI / 1.618034},
        run.column("Mode1", "modes", "period"),
        1e-4);
    assertEquals(3.065942, run.moved("Spec1", "N[3]", "x"), 1e-4);
  }

  /** An energy of 2 gives 2 m/s, a peak of 0.25 and a set of 0.15. */
  @Test
  void anInitialVelocityResumedAndBroughtToRest() {
    Run run =
        Punch.run(
            OSCILLATOR
                + "*VELN | 10:0.1 20:1 30:0.001 40:2. | 2=KICK | *MODE | 5:1 | *VELR | 10:0.2"
                + " | *REST");
    assertEquals(0.25, Punch.peak(run.history("Veln1", "displacements", "x", "N[2]")), 1e-4);
    assertEquals(301, run.curve("Veln1", "time").length);
    assertEquals(0.15, run.moved("Rest3", "N[2]", "x"), 1e-4);
  }

  /** A sudden force F gives 2 F / k. A ground acceleration of 3 is a force of -3. */
  @Test
  void forcesAndGroundMotion() {
    Run run = Punch.run(DRIVEN);
    assertEquals(0.06, Punch.peak(run.history("Forn1", "displacements", "x", "N[2]")), 1e-5);
    assertEquals(-0.06, run.moved("Accn2", "N[2]", "x"), 1e-5);
    assertEquals(0.04, Punch.peak(run.history("Disn3", "displacements", "x", "N[2]")), 1e-5);
  }

  /**
   * By slope deflection the joints turn 64 / (4 EIc / h + 2 EIb / L), and the sway stiffness is
   * 5250. The last card for a node counts, so the side load is 1.
   */
  @Test
  void aPortalUnderGravityAndSway() {
    Run run = Punch.run(PORTAL);
    assertEquals(64 / 3e4, run.moved("Grav1", "N[2]", "ry"), 1e-7);
    assertEquals(48, run.value("Grav1", "reactions", "z", "N[1]"), 1e-3);
    assertEquals(20 / 5250.0, run.moved("Stat2", "N[12]", "x"), 1e-7);
    assertEquals(20 / 5250.0 + 0.1, run.moved("Stat3", "N[12]", "x"), 1e-7);
    assertEquals(96, Math.abs(run.value("Grav1", "cuts", "z", "Cut[1]")), 1e-3);
  }

  /** It is the portal above. */
  @Test
  void theExampleSways() {
    assertEquals(
        20 / 5250.0,
        Run.of(Run.EXAMPLES.resolve("decks/drain-portal.inp")).moved("Stat2", "N[12]", "x"),
        1e-7);
  }

  /** Clamping moments alone, with shear flexibility: the nodes must still get just those. */
  @Test
  void anyClampingForcesReachTheSupports() {
    Run run =
        Punch.run(
            START
                + """
        *NODECOORDS | 1=C 10:1 | 1=C 10:2 20:3. 30:4. | 1=C 10:3 20:9. 30:4.
        *RESTRAINTS | 1=S 5:111 15:1 25:2
        *ELEMENTGROUP | 5:2 | 5:1 15:1 | 5:1 15:2.E8 35:0.01 45:1.E-4 50:4. 55:4. 60:2. 70:1.E-4
        5:1 10:1 20:900. 30:900. | 5:1 15:1 25:2 40:1 50:1 55:1 | 5:2 15:2 25:3 40:1 50:1 55:1
        *ELEMLOAD | 2=ODD | 1=G 5:1 10:1 | 5:1 10:1 30:3. 40:5. 50:30. 60:-1. 70:2. 80:-10.
        5:1 20:1 30:2.
        *GRAV | 1=E 7=ODD
        """);
    for (var expected :
        Map.of("x", new double[] {6, -2}, "z", new double[] {10, 4}, "ry", new double[] {-60, 20})
            .entrySet()) {
      assertArrayEquals(
          expected.getValue(),
          run.column("Grav1", "reactions", expected.getKey()),
          1e-3,
          expected.getKey());
    }
  }

  /**
   * The guide's examples of lines from node 13, and a grid whose middle is the mean of its corners.
   */
  @Test
  void nodesAreGenerated() throws IOException {
    Path model = Run.scratch().resolve("model.frame");
    Run.command(
            "import",
            Run.file(
                "deck.inp",
                Punch.deck(
                    START
                        + """
        *NODECOORDS | 1=C 10:13 | 1=C 10:25 20:12. | 1=L 10:13 20:25 30:4 45:0.2
        1=L 10:13 20:25 35:2 45:1.7 | 1=C 10:31 | 1=C 10:33 20:4. | 1=C 10:53 20:6. 30:8.
        1=C 10:51 30:4. | 1=G 10:31 20:33 30:53 40:51 50:1 60:10
        *ELEMENTGROUP | 5:1 | 5:1 | 5:1 15:2.E8 35:0.01 45:1.E5 55:1.E5
        5:1 15:21 25:42 40:1 | 5:2 15:15 25:42 40:1
        """)),
            "-o",
            model)
        .expect(0);
    assertEquals(
        List.of(
            "node N[15] at (3.4, 0, 0)", "node N[21] at (4.8, 0, 0)", "node N[42] at (2.5, 0, 3)"),
        Files.readAllLines(model).stream().filter(line -> line.startsWith("node")).toList());
  }

  @Test
  void aMissingRecordLetsADeckBeImportedButNotRun() throws IOException {
    Path deck =
        Run.file(
            "deck.inp",
            Punch.deck(
                OSCILLATOR
                    + "*ACCNREC | 2=FILE 7=quake.dat 21=(F10.0) | 5:2 10:1 50:1.\n*ACCN |"
                    + " 10:0.314 20:1 30:0.001 | 1=1 7=FILE"));
    Path model = deck.resolveSibling("model.frame");
    Run.command("import", deck, "-o", model).expect(0, "quake.dat. A run will need it");
    Run.attempt(deck).expect(2, "quake.dat: there is no such file");
    // Fortran would cut these to 3.00000e-0.
    Files.writeString(deck.resolveSibling("quake.dat"), "3.00000e-01\n3.00000e-01\n");
    for (Path file : List.of(deck, model)) {
      assertEquals(-0.006, Run.of(file).moved("Accn1", "N[2]", "x"), 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      5:2 30:0.002; 5:15 30:0.002; only the cards of types 01 and 02
      15:2 25:12 40:2; 15:2 25:13 40:2; there is no node 13
      1=C 10:11 20:8.; 1=C 10:11 14:8 20:8.; expected one number, but found
      1=E 7=DEAD; 1=E 7=DEED; Did you mean DEAD?
      *GRAV; *GRAVITY; is not one of DRAIN-2DX
      1=G 5:111 15:1 25:11; 1=S 5:111 15:1 25:999999999 35:1; within 100000
      """)
  void aFaultIsRefusedAtItsCard(String sound, String faulty, String words) {
    Run.command("check", Run.file("deck.inp", Punch.deck(PORTAL.replace(sound, faulty))))
        .expect(2, "deck.inp:", words);
  }

  @Test
  void compoundNodesActAsTheirMainNodes() {
    String deck =
        PORTAL
            .replace("*NODECOORDS", "*COMPOUND | 10:0.2 25:003\n*NODECOORDS")
            .replace("*RESTRAINTS", "*NODETYPES | 1=S 10:1 20:2\n*RESTRAINTS");
    assertEquals(
        20 / 5250.0, Punch.run(deck).expect(0, "subnode").moved("Stat2", "N[12]", "x"), 1e-7);
    Run.attempt(Run.file("deck.inp", Punch.deck(deck.replace("1=S 10:1 20:2", "1=S 10:2 20:2"))))
        .expect(2, "columns 6-10");
  }

  /** From state 1, which has gravity alone, a side load of 5 meets the stiffness of 5250. */
  @Test
  void aRestartFindsItsDeckInTheFolder() throws IOException {
    Path first = Run.file("first.inp", Punch.deck(PORTAL));
    Files.write(first.resolveSibling("TEST.S01"), new byte[] {0, 1, 0, 0, 0, 7});
    Path later =
        Files.writeString(
            first.resolveSibling("drain.inp"),
            Punch.deck("*RESTART | 3=TEST 15:1 | *STAT | 1=N 7=SIDE 20:5. | 1=L 10:1. 20:1."));
    assertEquals(5 / 5250.0, Run.of(later).moved("Stat4", "N[12]", "x"), 1e-7);
    Files.copy(first, first.resolveSibling("copy.inp"));
    Run.attempt(later).expect(2, "drain.inp:2:", "2 decks in this folder");
  }

  /**
   * From a velocity of 0.5, a step of 0.1 changes it by 0.2, so the static error is 100 * 0.2 * 0.1
   * / 12 = 0.1667. The guide's default then halves the step.
   */
  @ParameterizedTest
  @CsvSource({"0.168, 0.1", "0.165, 0.05"})
  void aVariableStepFollowsTheDecksTolerance(String tolerance, double taken) {
    Run run =
        Punch.run(
            OSCILLATOR
                + "*PARAMETERS | 1=DT 20:0.1 30:0.1 | 1=DA 15:"
                + tolerance
                + " | *VELN | 10:0.5 20:2 | 2=KICK 15:0.5");
    assertEquals(taken, run.curve("Veln1", "time")[1], 1e-7);
  }
}
