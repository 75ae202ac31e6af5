package org.hingeworks.verification.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hingeworks.scenes.draw.Picture;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of the element library run, keep their energy, and show what their comments say. */
class ElementExamplesTest {
  private static Path file(String name) {
    return Run.EXAMPLES.resolve("elements/" + name + ".frame");
  }

  private static void assertBalanced(Run run, String analysis) {
    assertEquals("completed", run.summary(analysis).get("status").getAsString());
    assertEquals(0, run.summary(analysis).get("energy_error").getAsDouble(), 0.005, analysis);
  }

  @ParameterizedTest
  @CsvSource({
    "bars, Brace Cable Bumper",
    "springs, Yielding Gap Pinching",
    "bearings, Flat Pendulum Rubber",
    "fibre-members, Segments Hinge Pullout",
    "yield-surfaces, Parallel Mroz Degrading",
    "plane-members, Planar Takeda Infill",
    "deteriorating-hinges, Bilinear Peak Pinched"
  })
  void eachFamilyDissipates(String name, String analyses) throws IOException {
    Run run = Run.of(file(name));
    assertFalse(run.err().contains("warning"), run.err());
    List<Picture> loops = new ArrayList<>();
    for (String analysis : analyses.split(" ")) {
      assertBalanced(run, analysis);
      double[] moved = run.curve(analysis, "displacement");
      double[] load = run.curve(analysis, "load");
      assertTrue(
          run.value(analysis, "energy", "dissipated")
              > 0.1 * Series.peak(moved) * Series.peak(load),
          analysis);
      loops.add(Pictures.loop(analysis, moved, load));
    }
    Pictures.write(name, loops.toArray(Picture[]::new));
  }

  /** Multilinear kinds need no iteration from event to event, even in a few long steps. */
  @ParameterizedTest
  @ValueSource(strings = {"bars", "springs", "plane-members", "deteriorating-hinges"})
  void eventsGiveTheSameLoops(String name) throws IOException {
    String model =
        Files.readString(file(name))
            .replace("failure 7", "")
            .replace("units mm, kN", "units mm, kN  members { geometry linear }");
    Run iterated = Run.of(model);
    Run direct =
        Run.of(model.replaceAll("steps \\d+", "steps 2  strategy { events on  iterations 0 }"));
    for (String analysis :
        Pattern.compile("analysis (\\w+) +pushover")
            .matcher(model)
            .results()
            .map(found -> found.group(1))
            .toList()) {
      double[] expected = peaks(iterated, analysis);
      assertArrayEquals(expected, peaks(direct, analysis), 2e-3 * Series.peak(expected), analysis);
    }
  }

  private static double[] peaks(Run run, String analysis) {
    double[] load = run.curve(analysis, "load");
    return Arrays.stream(Series.turns(run.curve(analysis, "displacement")))
        .mapToDouble(i -> load[i])
        .toArray();
  }

  /**
   * At its peak velocity of 80 pi mm/s, a damper on a stiff brace has 500 kN (v / 250)^exponent.
   */
  @Test
  void dampers() throws IOException {
    Run run = Run.of(file("dampers"));
    String[] titles = {"Linear", "Exponent 0.3", "On a soft brace"};
    IntFunction<double[]> force = i -> run.history("Shake", "dampers", "force", "D[" + i + "]");
    Pictures.write(
        "dampers",
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    Pictures.loop(
                        titles[i],
                        run.history("Shake", "dampers", "elongation", "D[" + i + "]"),
                        force.apply(i)))
            .toArray(Picture[]::new));
    assertEquals(500 * Math.pow(0.32 * Math.PI, 0.3), Series.peak(force.apply(1)), 5);
  }

  /** The columns stay elastic, and the bearings take most of the energy. */
  @Test
  void anIsolatedBuilding() throws IOException {
    List<Picture> pictures = new ArrayList<>(List.of(Pictures.model(file("isolated-building"))));
    for (int pendulums = 0; pendulums < 2; pendulums++) {
      Run run = Run.of(file("isolated-building"), "--set", "pendulums=" + pendulums);
      assertBalanced(run, "Quake");
      assertEquals(4, run.column("Quake", "storeys", "drift_x").length);
      assertTrue(Series.peak(run.history("Quake", "storeys", "worst_drift_x", "1")) < 0.004);
      assertTrue(
          run.value("Quake", "group-energy", "dissipated", "B")
              > 0.85 * run.value("Quake", "energy", "input"));
      pictures.add(
          Pictures.loop(
              pendulums == 0 ? "The middle isolator, along x" : "A pendulum in its place",
              run.history("Quake", "bearings", "sway_x", "B[1, 1]"),
              run.history("Quake", "bearings", "shear_x", "B[1, 1]")));
    }
    Pictures.write("isolated-building", pictures.toArray(Picture[]::new));
  }

  /** Until its walls fail, the frame without any sways more than twice as far. */
  @Test
  void anEccentricBuilding() throws IOException {
    Run run = Run.of(file("eccentric-building"));
    assertBalanced(run, "Quake");
    double[] south = run.history("Quake", "watched-nodes", "x", "F.N[0, 0, 1]");
    double[] north = run.history("Quake", "watched-nodes", "x", "F.N[1, 0, 1]");
    Pictures.write(
        "eccentric-building",
        Pictures.model(file("eccentric-building")),
        Pictures.loop(
            "The first storey with infill", south, run.history("Quake", "cuts", "x", "Frame[0]")),
        Pictures.loop(
            "The first storey without", north, run.history("Quake", "cuts", "x", "Frame[1]")));
    assertTrue(Series.peak(Arrays.copyOf(north, 140)) > 2 * Series.peak(Arrays.copyOf(south, 140)));
    assertTrue(run.text("Quake/fractures.csv").contains("F.W[0, 1, 1]"));
  }

  /**
   * It first yields at its Gauss point, where the bow of 0.0575 is amplified by 1 / (1 - P /
   * 180.8), and 0.0575 P / (47 (1 - P / 180.8)) + (P / 43.5)^2 = 1 gives P = 42.0. It then softens.
   */
  @Test
  void theTubularStrut() throws IOException {
    Run run = Run.of(file("tubular-strut"));
    double[] moved = run.curve("Cycles", "displacement");
    double[] load = run.curve("Cycles", "load");
    Pictures.write(
        "tubular-strut",
        Pictures.plot("Half of the strut", "elongation", "in", moved, "force", "kip", load),
        Pictures.plot(
            "Its bow",
            "deflection",
            "in",
            run.history("Cycles", "displacements", "z", "N[5]"),
            "force",
            "kip",
            load));
    int[] turns = Series.turns(moved);
    assertEquals(42.0, Series.peak(Arrays.copyOf(load, turns[0])), 0.8);
    assertTrue(-load[turns[8]] < 0.6 * 42);
  }

  /** As in the report, the effect of strain rate delays the impact a little. */
  @Test
  void aPipeWhips() throws IOException {
    Run run = Run.of(file("pipe-whip"));
    double[] time = run.curve("Whip", "time");
    double[] force = run.history("Whip", "springs", "force", "Restraint");
    Pictures.write(
        "pipe-whip",
        Pictures.model(file("pipe-whip")),
        Pictures.plot("The U-bar", "time", "s", time, "force", "kN", force),
        Pictures.loop(
            "The U-bar", run.history("Whip", "springs", "deformation", "Restraint"), force));
    double[] without =
        Run.of(file("pipe-whip"), "--set", "gain=0")
            .history("Whip", "springs", "force", "Restraint");
    double delay = (double) contact(force) / contact(without);
    assertBalanced(run, "Whip");
    assertTrue(delay > 1 && delay < 1.1, () -> "The delay is " + delay);
  }

  private static int contact(double[] force) {
    return IntStream.range(0, force.length).filter(i -> force[i] > 0).findFirst().orElseThrow();
  }
}
