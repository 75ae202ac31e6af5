package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hingeworks.verification.Reference;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Decks written from the guides of ANSR-III and its elements, against closed forms. */
class AnsrDeckTest {
  private static final String START = "2=STAR 9=units 15=kN 18=m | 2=NOFL | 2=CORE 7=SYMM\n";

  /** Two nodes along X, of which the second is free in some directions, and moved in one. */
  static String driven(double length, String fixed, String group, int column, double... steps) {
    return START
        + "5:2 10:2 30:2 45:1 | 5:1 | 5:2 15:"
        + length
        + " | 5:1 15:111111 | 5:2 15:"
        + fixed
        + "\n"
        + group
        + "\n25:1 | 5:1 | 5:2 "
        + column
        + ":1. | 5:0 | 5:0 | 1=STAT | 5:"
        + steps.length
        + "\n"
        + Arrays.stream(steps)
            .mapToObj(step -> "5:1 40:0.05 70:1 | 5:1 | 5:0 | 10:" + step + "\n")
            .collect(Collectors.joining())
        + "1=NONE | 2=STOP";
  }

  private static void assertReactions(String deck, String force, double... expected) {
    Run run = Punch.run(deck);
    for (int i = 0; i < expected.length; i++) {
      assertEquals(
          expected[i],
          run.value("Stat" + (i + 1), "reactions", force, "N[2]"),
          1e-4 * Math.abs(expected[i]) + 1e-3);
    }
  }

  /** EA / L = 20000 up to 25000, and then 1000. In compression it yields, or buckles at 5000. */
  @Test
  void aTrussYieldsOrBuckles() {
    String group =
        "5:1 10:1 | 5:1 | 5:1 15:200000. 25:0.05 35:250. 45:%s | 5:1 10:1 15:2 30:100. 60:%s";
    assertReactions(
        driven(1000, "011111", group.formatted("250.", 0), 15, 5, -10, 5),
        "x",
        28750,
        -28750,
        23750);
    assertReactions(driven(1000, "011111", group.formatted("50.", 1), 15, -2, 2), "x", -6750, 0);
  }

  /** A clearance of 1, slopes of 100 and 10, and yield at 200. */
  @Test
  void aUbarWidensItsGap() {
    assertReactions(
        driven(
            10,
            "011111",
            "5:5 10:1 | 5:1 10:1 | 5:1 10:2 20:1. | 10:100. 20:10. | 10:200.\n5:1 10:1 15:2 20:1",
            15,
            5,
            -2.5,
            3.5),
        "x",
        220,
        0,
        230);
  }

  static final String PARALLEL =
      """
      5:2 10:1 | 5:1 | 5:1 15:2.E6 25:2.E5 35:2.E4 45:200. 55:300.
      15:1.E6 25:1.E5 35:1.E4 45:100. 55:150. | 15:1.E6 25:1.E5 35:1.E4 45:1.E6 55:1.5E6
      15:1.E6 25:1.E5 35:1.E4 45:1.E6 55:1.5E6 | 5:1 10:1 15:2 40:1 45:1 60:1""";

  /**
   * Sway along Y bends it about z, with slopes 12, 1.2 and 0.12 that break at shears of 2 and 3.
   */
  @Test
  void aBeamColumnOfParallelComponents() {
    assertReactions(driven(100, "101111", PARALLEL, 25, 2), "y", 3.12);
  }

  /** End moments of 60 are those of a sway of 0.1, so the curve above starts from there. */
  @Test
  void initialMomentsShiftTheCurve() {
    String group =
        PARALLEL
            .replace("10:1 | 5:1 |", "10:1 | 5:1 15:1 |")
            .replace("5:1 10:1 15:2", "5:1 25:-60. 45:-60. | 5:1 10:1 15:2 55:1");
    assertReactions(driven(100, "101111", group, 25, 0.2), "y", 2 + 1.2 * (0.3 - 1 / 6.0) - 1.2);
  }

  /** Past a shear of 2, hinges of 12000 at both ends add L^2 / 24000 to the flexibility. */
  @Test
  void lumpedHingesWithTheirOwnStiffnesses() {
    String axis =
        "10:2.E4 30:12000. 40:1000. 50:100. 60:100. 70:900. 80:950.\n10:12000. 20:1000."
            + " 30:100. 40:100. 50:900. 60:950.\n";
    String strong = "10:1000. 20:100. 30:10. 40:1. 50:2.E6 60:3.E6 70:4.E6\n";
    String group =
        "5:5 10:1 | 5:1 | 5:1 10:3\n"
            + axis.repeat(2)
            + strong.repeat(2)
            + "5:1 10:1 15:2 40:1 55:1 | 10:0.";
    assertReactions(
        driven(100, "101111", group, 25, 0.5),
        "y",
        2 + (0.5 - 1 / 12.0) / (1 / 24.0 + 1e4 / 24000));
  }

  /** Each half is a cantilever with slopes 24, 2.4, and so on. The whole has half of those. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "5:5 10:1 | 5:1 | 5:1 10:2 | %1$s 40:0.024 50:2. 60:3. 70:4. | %1$s 40:0.024 50:2."
            + " 60:3. 70:4.\n%2$s 40:1. 50:2.E6 60:3.E6 70:4.E6 | %2$s 40:1. 50:2.E6 60:3.E6"
            + " 70:4.E6",
        "5:4 10:1 | 5:1 | 5:1 10:2 | %1$s 40:2. 50:3. | %1$s 40:2. 50:3.\n%2$s 40:2.E6"
            + " 50:3.E6 | %2$s 40:2.E6 50:3.E6"
      })
  void lumpedHingesFollowTheirCantilevers(String type) {
    String group =
        type.formatted("10:24. 20:2.4 30:0.24", "10:1000. 20:100. 30:10.")
            + "\n5:1 10:1 15:2 40:1 55:1 | 10:0.";
    assertReactions(
        driven(100, "101111", group, 25, 0.1, 0.4), "y", 1.2, 2 + 1.2 * (0.5 - 1 / 6.0));
  }

  /** The cards of an elastic element of part B: EI and GJ, and then EA. */
  private static String strengths(int type, double bending, double axial) {
    DoubleFunction<String> card =
        k ->
            "10:%s 20:%s 30:%s 40:%s 50:1.E5 60:1.1E5 70:1.2E5\n"
                .formatted(k, k - 100, k - 200, k - 300);
    return "5:" + type + "\n" + card.apply(bending).repeat(3) + card.apply(axial);
  }

  private static String members(String pairs) {
    List<String> all = List.of(pairs.split(" "));
    return IntStream.range(0, all.size())
        .mapToObj(
            i ->
                "5:%d 10:%s 15:%s 30:%4$s 35:%4$s 50:1 | 10:0.\n"
                    .formatted(
                        i + 1,
                        all.get(i).split("-")[0],
                        all.get(i).split("-")[1],
                        all.get(i).split("-")[2]))
        .collect(Collectors.joining());
  }

  private static String weights(boolean asMasses) {
    return Stream.of(
            "1 4 3 .21",
            "5 8 3 .24",
            "9 13 4 .225",
            "2 3 1 2.27",
            "6 7 1 2.27",
            "10 12 2 2.27",
            "11 11 1 .04",
            "14 15 1 .075",
            "16 17 1 .03")
        .map(row -> row.split(" "))
        .map(
            row ->
                (asMasses
                        ? "5:%s 70:%s 75:%s 15:%4$.7f 25:%4$.7f\n"
                        : "5:%s 70:%s 75:%s 25:%4$.3f\n")
                    .transform(
                        form ->
                            String.format(
                                Locale.ROOT,
                                form,
                                row[0],
                                row[1],
                                row[2],
                                Double.parseDouble(row[3]) / (asMasses ? 386 : -1))))
        .collect(Collectors.joining());
  }

  /** The report's three-storey frame on pads, as we read its badly scanned deck. */
  static final String UPLIFT =
      uplift(
          "5:3 30:772. | 6:0. 12:0. 18:.042 24:-.0010 30:.097 36:.0159",
          "10:0.0004 20:0.04 50:0.48 60:0.048 | 5:99 15:0.09");

  private static String uplift(String record, String steps) {
    return """
      2=STAR 9=units 15=kip 19=inch | 2=NOFL | 2=CORE 7=SYMM | 5:19 10:15 15:1 30:3 35:2 40:9 45:2
      5:1 25:208. | 5:4 15:144. 25:208. | 5:5 25:144. | 5:8 15:144. 25:144. | 5:9 25:80.
      5:10 15:48. 25:80. | 5:11 15:72. 25:80. | 5:12 15:96. 25:80. | 5:13 15:144. 25:80.
      5:14 25:40. | 5:15 15:144. 25:40. | 5:16 | 5:17 15:144. | 5:18 25:10. | 5:19 15:144. 25:10.
      5:1 10:4 15:2 35:2 40:3
      5:1 15:001110 20:15 | 5:16 15:101110 20:17 | 5:18 15:111111 30:19
      1=1 15:1 20:2 25:3 30:4 | 1=1 15:5 20:6 25:7 30:8
      """
        + weights(true)
        + """
      5:5 10:2 | 5:1 | 5:1 10:2 | 10:400. 20:399. | 10:40000.
      5:1 10:16 15:18 20:1 | 5:2 10:17 15:19 20:1
      5:6 10:20 25:.002196 | 5:3
      """
        + strengths(1, 629300, 102660)
        + strengths(2, 617700, 136300)
        + strengths(3, 35960, 41760)
        + members(
            "1-2-1 2-3-1 3-4-1 5-6-1 6-7-1 7-8-1 9-10-1 10-11-1 11-12-1 12-13-1 1-5-2 4-8-2"
                + " 5-9-2 8-13-2 9-14-2 13-15-2 14-16-2 15-17-2 11-14-3 11-15-3")
        + "5:1 | 5:9\n"
        + weights(false)
        + """
      5:1 | 61=(12F6.0) | %s
      5:1 | 5:1
      1=STAT | 5:1 | 5:1 70:0 | 5:1 | 5:0 | 10:0. | 10:1.
      1=DYN1 | 5:1 20:0.005 55:-1 60:1 | %s | 5:0
      5:1 25:1.
      1=NONE | 2=STOP
      """
            .formatted(record, steps);
  }

  /** The record is that of the example, in pairs of twelve fields to a card. */
  @ParameterizedTest
  @CsvSource({
    "B1, 10:.0004 20:.04 50:.48 60:.048, 1141",
    "B2, 10:.0004 20:.04 50:1. 60:.1, 845",
    "B3, 10:.0004 20:.04 50:4. 60:.4, 533",
    "C1, 10:.0003 20:.005 50:.48 60:.048, 1763"
  })
  void theDeckOfTheFrameOnPadsTakesThePrintedSteps(String name, String card, int printed)
      throws IOException {
    String[] lists =
        Files.readString(Run.EXAMPLES.resolve("analyses/uplifting-frame.frame"))
            .replaceFirst("(?s).*\\btimes\n(.*?)}.*", "$1")
            .replaceAll("\\s", "")
            .replace("-0.", "-.")
            .split("values");
    String[] times = lists[0].split(",");
    String[] values = lists[1].split(",");
    StringBuilder record = new StringBuilder("5:" + times.length + " 30:772.");
    for (int i = 0; i < times.length; i++) {
      record.append(i % 6 == 0 ? "\n" : " ");
      record.append(
          "%d:%s %d:%s".formatted(12 * (i % 6) + 6, times[i], 12 * (i % 6) + 12, values[i]));
    }
    Run run = Punch.run(uplift(record.toString(), card + " | 5:1400 15:7."));
    new Reference("Frame with base uplift", "Oughourlian and Powell, ANSR-III (1982), Table 6.2")
        .check(
            "time steps from its deck, case " + name,
            printed,
            run.summary("Dyn2").get("steps").getAsInt(),
            10);
  }

  /** Each pad carries half of 15.22 kip. The frequencies are from a separate plane calculation. */
  @Test
  void theFrameOnPads() throws IOException {
    Run run = Punch.runWith(UPLIFT, "analysis Modes modal after Stat1 { modes 3 }");
    assertEquals(-7.61 / 400, run.moved("Stat1", "N[16]", "y"), 1e-7);
    assertArrayEquals(
        new double[] {2.801, 7.495, 8.591}, run.column("Modes", "modes", "frequency"), 0.002);
    assertTrue(Punch.peak(run.curve("Dyn2", "ground_x")) > 772 * 0.012);
  }

  /** A mass of 1 on a bar of stiffness 1, with more of the group's card and the cards after it. */
  private static double oscillator(String damping, String rest, String analysis) {
    return Punch.run(
            START
                +
"""
5:2 10:2 30:2 40:1 45:1 | 5:1 | 5:2 15:1. | 5:1 15:111111 | 5:2 15:011111 | 5:2 15:1.
5:1 10:1 %s | 5:1 | 5:1 15:1.E8 35:1.E9 45:1.E9 | 5:1 10:1 15:2 30:1.E-8
%s
"""
                    .formatted(damping, rest))
        .moved(analysis, "N[2]", "x");
  }

  /** In a trapezoidal step of 0.5, the stiffness is k + 4 c + 16 m. */
  @Test
  void oneStepFromAVelocity() {
    String rest = "5:0 | 5:0 | 5:0 | 1=DYN2 | 10:0.5 | 5:1 10:1 | 5:9 | 5:1 15:1. 30:2";
    assertEquals(8 / 17.0, oscillator("", rest, "Dyn1"), 1e-6);
    assertEquals(8 / 18.6, oscillator("25:0.4", rest, "Dyn1"), 1e-6);
    assertEquals(8 / 18.6, oscillator("35:0.4", rest, "Dyn1"), 1e-6);
  }

  /** A record that rises to 3 within the step is a force, or moves the support. */
  @Test
  void oneStepOfARecord() {
    String rest =
        "5:0 | %d:1 | 61=(4F6.0) | 5:2 | 6:0. 12:0. 18:0.5 24:1.\n5:0 | 1=DYN2 | 10:0.5 | 5:1"
            + " %d:1 | 5:9 | 5:1 10:1 30:3. 35:%d";
    assertEquals(3 / 17.0, oscillator("", rest.formatted(10, 20, 2), "Dyn1"), 1e-6);
    assertEquals(3 / 17.0, oscillator("", rest.formatted(15, 25, 1), "Dyn1"), 1e-6);
  }

  /** A force of 0.25 towards the support shortens the bar, at once or against damping. */
  @Test
  void aFollowerForce() {
    String load = "10:1 | 5:1 | 5:2 10:1 20:0.25 | 5:0 | 5:0\n";
    assertEquals(
        -0.25, oscillator("", load + "1=STAT | 5:1 | 5:1 70:1 | 5:1 | 5:0 | 10:1.", "Stat1"), 1e-6);
    assertEquals(
        -0.25,
        oscillator("25:0.001", load + "1=VISC | 5:1 | 15:1. | 5:4 | 5:0 | 10:1.", "Visc1"),
        1e-3);
  }

  /** A triangle of area 6 gives a third of a pressure of 5 to each corner. */
  @Test
  void aPressureOnAPanel() {
    assertEquals(
        10,
        Punch.run(
                START
                    +
"""
5:3 10:3 30:2 45:1 | 5:1 | 5:2 15:4. | 5:3 25:3. | 5:1 15:111111 20:3 | 5:2 15:011111
5:1 10:2 | 5:1 | 5:1 15:1.E8 35:1.E9 45:1.E9 | 5:1 10:1 15:2 30:1. | 5:2 10:2 15:3 30:1.
20:1 | 5:1 10:3 25:5. | 5:1 10:2 15:3 | 5:0 | 5:0
1=STAT | 5:1 | 5:1 70:1 | 5:1 | 5:0 | 10:1.
""")
            .value("Stat1", "reactions", "z", "N[2]"),
        1e-6);
  }

  /**
   * Two bars of EA 1E4 over 200 with a rise of 10 carry 2 EA h^3 / (3 sqrt 3 L^3), in Green's
   * strain.
   */
  @Test
  void aSteppingVectorPassesTheLimitOfAShallowTruss() {
    Run run =
        Punch.run(
            START
                + """
        5:3 10:3 30:2 45:1 | 5:1 | 5:2 15:100. 25:10. | 5:3 15:200.
        5:1 15:111111 20:3 | 5:2 15:101111
        5:1 10:2 | 5:1 | 5:1 15:1.E8 35:1.E9 45:1.E9
        5:1 10:1 15:2 30:1.E-4 50:1 | 5:2 10:2 15:3 30:1.E-4 50:1
        5:1 | 5:1 | 5:2 25:-1. | 5:0 | 5:0 | 1=STAT | 5:1
        5:2 10:3 30:2 40:0.01 70:1 | 5:1 15:10. | 5:2 10:2 20:-1. | 5:1 | 5:0 | 10:1.
        """);
    assertEquals(
        2e4 * 1000 / Math.pow(3 * (100 * 100 + 10 * 10), 1.5),
        Punch.peak(run.curve("Stat1", "load_factor")),
        0.002);
  }

  /** Two springs of 1 in a row, with room for more sizes, cards after the nodes, and patterns. */
  private static String chain(String sizes, String afterNodes, String patterns) {
    return START.replace("2=NOFL", "2=NEWF 16=CHAIN")
        + "5:3 10:3 30:2 40:1 45:1 %s | 5:1 | 5:2 15:1. | 5:3 15:2.\n".formatted(sizes)
        + "5:1 15:111111 | 5:2 15:011111 20:3 | 5:3 15:1.\n"
        + afterNodes
        + "5:1 10:2 | 5:1 | 5:1 15:1.E8 35:1.E9 45:1.E9\n"
        + "5:1 10:1 15:2 30:1.E-8 | 5:2 10:2 15:3 30:1.E-8\n"
        + patterns
        + " | 5:0 | 5:0\n";
  }

  private static final String PULLED = chain("", "", "5:1 | 5:1 | 5:3 15:1.");

  /**
   * A load p moves the nodes by p and 2 p. So the second vector reaches its 0.3 first, and a
   * direction vector that is minus the first node's motion turns the load round.
   */
  @ParameterizedTest
  @CsvSource({"1, '', 0.3", "3, 5:1 | 5:2 10:1 20:-1. |, -0.3"})
  void theFirstOfSeveralVectorsToReachItsValueEndsTheSegment(int sense, String vector, double end) {
    Run run =
        Punch.run(
            PULLED
                + "1=STAT | 5:1 | 5:2 10:3 25:2 30:%d 40:0.25 70:1\n".formatted(sense)
                + "5:1 15:0.2 | 5:2 10:1 | 5:1 15:0.3 | 5:3 10:1 | "
                + vector
                + "5:1 | 5:0 | 10:1.");
    assertEquals(end, run.moved("Stat1", "N[3]", "x"), 1e-6);
  }

  @Test
  void creepTablesAndTemperaturesAreReadAndSaidToDoNothing() {
    Run run =
        Punch.run(
            chain(
                    "50:1",
                    "5:2 10:1 15:1 20:1 25:1 30:2 | 11=(2F10.0)\n"
                        + "10:1. | 10:2. | 10:3. | 10:4. 20:5.\n",
                    "5:1 15:1 | 5:1 | 5:3 15:1. | 5:1 | 5:1 10:3 25:80.")
                + "1=STAT | 5:1 | 5:1 70:1 | 5:1 | 5:0 | 10:1. 20:1.");
    run.expect(0, "creep properties, so they have no effect", "feels a temperature");
    assertEquals(2, run.moved("Stat1", "N[3]", "x"), 1e-6);
  }

  /** The node slides along (0.8, 0.6), where the bar along X has a stiffness of 0.64. */
  @Test
  void aLoadActsInTheRotatedAxesOfItsNode() {
    Run run =
        Punch.run(
            START
                + """
        5:2 10:2 20:1 25:1 30:2 45:1 | 5:1 | 5:2 15:1. | 5:1 15:0.8 25:0.6 40:3 70:1. | 5:2 10:1
        5:1 15:111111 | 5:2 15:011111
        5:1 10:1 | 5:1 | 5:1 15:1.E8 35:1.E9 45:1.E9 | 5:1 10:1 15:2 30:1.E-8
        5:1 | 5:1 | 5:2 15:0.064 | 5:0 | 5:0 | 1=STAT | 5:1 | 5:1 70:1 | 5:1 | 5:0 | 10:1.
        """);
    assertEquals(0.08, run.moved("Stat1", "N[2]", "x"), 1e-6);
    assertEquals(0.06, run.moved("Stat1", "N[2]", "y"), 1e-6);
  }

  /**
   * State 1 is a load of 1, and 2 a load of 3. State 3 follows one step of 0.5 from a velocity of
   * 1, which moves the mass by 8 / 16.5. A restart adds a load of 10, or takes the second step.
   */
  @Test
  void aRestartGoesOnFromANumberedStateOfTheDeckBesideIt() throws IOException {
    String segment = "5:1 70:1 | 30:1 | 5:0 | 10:%s\n";
    Path first =
        Run.file(
            "first.inp",
            Punch.deck(
                PULLED
                    + "1=STAT | 5:2\n"
                    + segment.formatted("1.")
                    + segment.formatted("2.")
                    + "1=DYN2 | 10:0.5 | 5:2 10:1 45:1 | 5:9 | 5:1 15:1. 30:3 | 1=NONE | 2=STOP"));
    Path later = first.resolveSibling("later.inp");
    String restart = "2=STAR | 2=OLDF 10:%d 16=CHAIN | 2=CORE | 5:0\n";
    Files.writeString(
        later, Punch.deck(restart.formatted(1) + "1=STAT | 5:1\n" + segment.formatted("10.")));
    assertEquals(22, Run.of(later).expect(0, "first.inp").moved("Stat4", "N[3]", "x"), 1e-5);
    Files.writeString(later, Punch.deck(restart.formatted(3) + "1=DYN2 | 10:0.5 | 5:1 | 5:9"));
    Run run = Run.of(later);
    assertEquals(6 + 8 / 16.5, run.history("Dyn4", "displacements", "x", "N[3]")[0], 1e-4);
    assertEquals(run.moved("Dyn3", "N[3]", "x"), run.moved("Dyn4", "N[3]", "x"), 1e-4);
    Files.writeString(later, Punch.deck(restart.formatted(9)));
    Run.attempt(later).expect(2, "later.inp:2:", "states up to number 4");
    Files.delete(first);
    Run.attempt(later).expect(2, "later.inp:2:", "0 decks in this folder");
  }
}
