package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The output files of decks, against what the FPHM manual prints. */
class DeckOutputTest {
  private static final String MANUAL = "Shugyo, FPHM manual (2024), printed output";
  private static final Run PORTAL = Decks.run("decks/portal-semi-rigid.txt");
  private static final Run QUAKE =
      Decks.run("decks/two-storey-quake.txt", "0.002, 20", "0.002, 2.4");

  @Test
  void sectionConstants() {
    double[][] ours = Decks.table(PORTAL.text("s6.txt"), "SECT-NO");
    double[][] printed = {
      {1.048e4, 1.480e8, 1.480e8, 2.218e8, 0, 8.764e12},
      {8192, 2.296e8, 1.735e7, 3.568e5, 6.490e11, 8.692e12}
    };
    // The manual's RI of an H is that of its flanges: 2 t b (a^4 + a^2 b^2 / 6 + b^4 / 80).
    assertEquals(
        printed[1][5],
        2 * 13 * 200 * (Math.pow(193.5, 4) + Math.pow(193.5 * 200, 2) / 6 + Math.pow(200, 4) / 80),
        1e9);
    ours[1][10] -= 8 * Math.pow(374, 5) / 80;
    List<String> names = List.of("A", "YI", "ZI", "AKT", "WI", "RI");
    Reference manual = new Reference("FPHM section constants", MANUAL);
    for (int i = 0; i < 12; i++) {
      if (printed[i / 6][i % 6] > 0) {
        manual.check(
            (i < 6 ? "box " : "H ") + names.get(i % 6) + (i == 11 ? " without the web" : ""),
            printed[i / 6][i % 6],
            ours[i / 6][5 + i % 6],
            0.5);
      }
    }
    assertEquals(-1.654, Decks.table(PORTAL.text("s6.txt"), "THETAX")[1][3], 0.002);
    assertTrue(PORTAL.text("s6.txt").contains("COMPUTATION COMPLETED"));
  }

  @Test
  void thePortalYieldsInThePrintedOrder() {
    List<String> blocks = List.of(PORTAL.text("s8.txt").split("(?=#)"));
    List<String> lines =
        List.of(
            "CONNECTION 2 OF ELM 2", "CONNECTION 3 OF ELM 2", "NODE 1 OF ELM 1", "NODE 4 OF ELM 3");
    double[] sways =
        lines.stream()
            .mapToDouble(
                line ->
                    Decks.table(
                        blocks.stream()
                            .filter(block -> block.contains(line + " YIELDED."))
                            .findFirst()
                            .orElseThrow(),
                        "STEP")[0][2])
            .toArray();
    Reference manual = new Reference("FPHM portal with semi-rigid joints", MANUAL);
    manual.check("first connection yields (mm)", 21.68, sways[0], 3);
    manual.check("second connection yields (mm)", 22.22, sways[1], 3);
    // The manual gives no rule for a section, and ours flags the two feet in the other order.
    assertEquals((30.52 + 31.05) / 2, (sways[2] + sways[3]) / 2, 1);
    assertTrue(blocks.get(blocks.size() - 1).contains("NUMBER OF YIELDED POINTS= 4"));
  }

  /** Takes RX, RZ and MY of each element's end i, and then MY of its end j. */
  private static void checkForces(String benchmark, double[][] ours, double[][] printed) {
    int[] columns = {2, 4, 6, 6};
    for (int kind = 0; kind < 4; kind++) {
      int own = kind;
      double largest =
          Arrays.stream(printed).mapToDouble(row -> Math.abs(row[own])).max().orElseThrow();
      for (int e = 0; e < printed.length; e++) {
        assertEquals(
            printed[e][kind],
            ours[2 * e + kind / 3][columns[kind]],
            0.03 * largest,
            benchmark + ", element " + (e + 1));
        assertEquals(
            -printed[e][kind % 2],
            ours[2 * e + 1][columns[kind % 2]],
            0.03 * Math.abs(printed[e][kind % 2]));
      }
    }
  }

  @Test
  void memberForces() {
    checkForces(
        "s9",
        Decks.table(PORTAL.text("s9.txt"), "RESULTANT FORCES"),
        new double[][] {
          {959.5e3, 129.4e3, -252.3e6, -200.5e6},
          {118.7e3, -79.71e3, 200.5e6, 198.0e6},
          {1119e3, 125.5e3, -241.1e6, -198.0e6}
        });
    String last = QUAKE.text("d9.txt").substring(QUAKE.text("d9.txt").lastIndexOf("TIME"));
    assertEquals(2.4, Decks.table(last, "TIME")[0][0], 1e-5);
    checkForces(
        "d9",
        Decks.table(last, "RESULTANT FORCES"),
        new double[][] {
          {451.5e3, 191.1e3, -359.6e6, -309.1e6},
          {-10.82e3, -158.1e3, 396.4e6, 394.2e6},
          {929.6e3, 179.2e3, -334.8e6, -292.1e6},
          {264.9e3, 82.28e3, -87.31e6, -200.7e6},
          {1.769e3, -80.82e3, 200.7e6, 203.4e6},
          {426.5e3, 87.30e3, -102.1e6, -203.4e6}
        });
  }

  @Test
  void theStateOfTheEarthquake() {
    String last = QUAKE.text("d8.txt").substring(QUAKE.text("d8.txt").lastIndexOf("#"));
    Reference manual = new Reference("FPHM-D two-storey frame, at 2.4 s", MANUAL);
    Map<String, double[]> printed =
        Map.of(
            "ACCELERATIONS IN X",
            new double[] {2708, 3939},
            "SHEAR FORCES IN X",
            new double[] {358100, 278500});
    new TreeMap<>(printed)
        .forEach(
            (name, values) -> {
              for (int s = 0; s < 2; s++) {
                manual.check(
                    "peak " + name.toLowerCase(Locale.ROOT) + ", storey " + (s + 1),
                    values[s],
                    Decks.table(last, name)[0][s],
                    1);
              }
            });
    assertArrayEquals(new double[] {5, 80.88, 0, 6998}, Decks.table(last, "COORDINATES")[2], 0.8);
    // The manual also flags node 2 of element 1, whose yielded area is just below our third.
    for (String point :
        List.of("4 OF ELM 3", "2 OF ELM 2", "1 OF ELM 1", "3 OF ELM 2", "3 OF ELM 3")) {
      assertTrue(last.contains("NODE " + point + " YIELDED."), point);
    }
    assertFalse(last.matches("(?s).*ELM [456] YIELDED.*"));
    manual.check(
        "damping of mass 1", 745.6, Decks.table(QUAKE.text("d6.txt"), "DIAGONAL")[0][1], 0.1);
    manual.check(
        "damping of mass 3", 728.0, Decks.table(QUAKE.text("d6.txt"), "DIAGONAL")[2][1], 0.1);
    manual.check(
        "storey shear 2 (N), in d10.txt", 158500, Series.last(QUAKE.printed("d10.txt", 13)), 1);
  }

  @Test
  void fourierPeaksAreTheFrequenciesOfTheModes() throws IOException {
    Path deck = Decks.file(Decks.edited("fphm/free-vibration.txt"));
    Run run = Run.of(deck);
    assertFalse(run.err().contains("warning"), run.err());
    Path model = deck.resolveSibling("model.frame");
    Run.command("import", deck, "-o", model).expect(0);
    Files.writeString(model, "analysis Modes modal { modes 2 }", StandardOpenOption.APPEND);
    double[] periods = Run.of(model, "--analysis", "Modes").column("Modes", "modes", "period");
    double[] frequency = run.printed("fsx.txt", 0);
    double[] amplitude = run.printed("fsx.txt", 1);
    for (int mode = 0; mode < 2; mode++) {
      boolean low = mode == 0;
      int peak =
          IntStream.range(0, frequency.length)
              .filter(k -> frequency[k] < 2 == low)
              .boxed()
              .max(Comparator.comparingDouble(k -> amplitude[k]))
              .orElseThrow();
      new Reference("Fourier spectrum of free vibration", "modal analysis")
          .check("frequency " + (mode + 1) + " (Hz)", 1 / periods[mode], frequency[peak], 0.5);
    }
    assertEquals(
        0, Series.peak(run.printed("fsy.txt", 1)) + Series.peak(run.printed("fsz.txt", 1)));
  }

  /** The roof is let go from 10 mm, or thrown at 100 mm/s. */
  @Test
  void initialDisplacementsAndVelocities() {
    String[] still = {"0, 0, 200, 200", "4*0", "0.002, 21", "0.001, 0.002"};
    Run pulled =
        Decks.run(
            "fphm/free-vibration.txt",
            still[0],
            still[1],
            still[2],
            still[3],
            "displacements along X'\n4*0",
            "displacements along X'\n0, 0, 10, 10");
    assertEquals(0, pulled.printed("d7.txt", 2)[0], 1e-9);
    assertEquals(10 / 3500.0, pulled.printed("d7.txt", 8)[0], 1e-7);
    Run thrown =
        Decks.run(
            "fphm/free-vibration.txt",
            still[0],
            still[1],
            still[2],
            still[3],
            "velocities along X'\n4*0",
            "velocities along X'\n0, 0, 100, 100");
    assertEquals(0.2 / 3500, thrown.printed("d7.txt", 8)[2], 1e-7);
  }

  @Test
  void remodelingNumbersTheNewNodesAndElements() {
    Run run = Decks.run("decks/portal-4div.txt", "8, 1E-8", "8, 10");
    assertTrue(run.text("s6.txt").contains("NNOD= 13  NELM= 12"));
    assertArrayEquals(new double[] {8, 500, 0, 3500}, Decks.table(run.text("s6.txt"), "X(I)")[7]);
    assertTrue(run.text("s8.txt").contains("NODE 4 OF ELM 9 YIELDED."));
  }
}
