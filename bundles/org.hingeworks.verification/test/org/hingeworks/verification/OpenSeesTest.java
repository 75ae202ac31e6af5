package org.hingeworks.verification;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Yielding steel frames against mesh-converged OpenSees results, with default settings. */
class OpenSeesTest {
  static final String OPENSEES = "OpenSees 3.8.0, force-based fibre elements";

  @ParameterizedTest
  @CsvSource({
    "0, 245.5, 416.8, 457.8, 485.2",
    "1040, 232.3, 350.1, 375.7, 382.7",
    "1733, 206.0, 257.1, 264.8, 258.2"
  })
  void portalPushover(int axial, double at20, double at40, double at60, double at100) {
    Run run =
        Run.of(
            Frames.PORTAL
                + "analysis Push pushover after Dead { apply Side  control N[0, 1] x  to 100 }",
            "--set",
            "P=" + axial);
    Reference reference =
        new Reference("Case A, portal with " + axial + " kN on each column", OPENSEES);
    double[][] points = {{20, at20}, {40, at40}, {60, at60}, {100, at100}};
    for (double[] point : points) {
      double load =
          Series.at(point[0], run.curve("Push", "displacement"), run.curve("Push", "load"));
      reference.check("H (kN) at " + (int) point[0] + " mm", point[1], load, 3);
    }
  }

  @Test
  void portalCycles() {
    Run run =
        Run.of(
            Frames.PORTAL
                + """
        analysis Push pushover after Dead {
          apply Side  control N[0, 1] x  to 20, -20, 40, -40, 60, -60, 80, -80, 100, -100, 0
        }""");
    Reference reference = new Reference("Case A, cyclic", OPENSEES);
    double[] expected = {232.3, -232.6, 350.1, -372.2, 385.6, -396.1, 400.1, -408.0, 408.6, -414.2};
    double[] sway = run.curve("Push", "displacement");
    double[] load = run.curve("Push", "load");
    int[] turns = Series.turns(sway);
    for (int i = 0; i < expected.length; i++) {
      reference.check(
          "H (kN) at " + Math.round(sway[turns[i]]) + " mm", expected[i], load[turns[i]], 3);
    }
    reference.check("work (kN m)", 220.79, Series.work(sway, load) / 1000, 3);
  }

  @Test
  void twoStoreys() {
    Run run =
        Run.of(
            Frames.TWO_STOREYS
                + """
        analysis Modes modal after Dead
        analysis Quake history after Dead {
          ground x EW peak 4 m/s2  damping rayleigh 3 % frequencies 1.1 Hz, 3.6 Hz  duration 20 s
        }""");
    Reference reference = new Reference("Case B, two storeys under El Centro", OPENSEES);
    reference.check("period 1 (s)", 0.9100, run.value("Modes", "modes", "period", "1"), 0.5);
    reference.check("period 2 (s)", 0.2817, run.value("Modes", "modes", "period", "2"), 0.5);
    reference.check(
        "peak u1 (mm)", 83.39, Series.peak(run.history("Quake", "storeys", "floor_x", "1")), 2);
    reference.check("peak u2 (mm)", 130.4, Series.peak(run.curve("Quake", "roof_x")), 2);
    reference.check(
        "peak base shear (kN)", 410.3, Series.peak(run.curve("Quake", "base_shear_x")), 2);
    reference.check(
        "peak drift 2", 0.01587, Series.peak(run.history("Quake", "storeys", "drift_x", "2")), 2);
    double[] lower = floorAcceleration(run, 1);
    double[] upper = floorAcceleration(run, 2);
    reference.check("peak acceleration 1 (mm/s2)", 3910, Series.peak(lower), 2);
    reference.check("peak acceleration 2 (mm/s2)", 4436, Series.peak(upper), 2);
    reference.check(
        "peak storey force 1 (kN)",
        420.1,
        Series.peak(Series.combined(0.0708, lower, 0.0708, upper)),
        2);
  }

  private static double[] floorAcceleration(Run run, int floor) {
    return Series.combined(
        0.5,
        run.history("Quake", "absolute-accelerations", "x", "N[0, " + floor + "]"),
        0.5,
        run.history("Quake", "absolute-accelerations", "x", "N[1, " + floor + "]"));
  }

  @Test
  void eccentricSpaceFrame() {
    Run run =
        Run.of(
            Frames.ECCENTRIC
                + """
        analysis Modes modal after Dead
        analysis Quake history after Dead {
          ground x NS peak 6 m/s2  ground y EW peak 4 m/s2  damping a0 0.3 a1 0.002  duration 15 s
        }""");
    Reference reference = new Reference("Case C, eccentric space frame", OPENSEES);
    double[] periods = {0.9347, 0.8076, 0.6633, 0.4281, 0.2623, 0.2380};
    for (int i = 0; i < periods.length; i++) {
      reference.check(
          "period " + (i + 1) + " (s)", periods[i], run.column("Modes", "modes", "period")[i], 1);
    }
    reference.check("peak roof x (mm)", 121.2, Series.peak(run.curve("Quake", "roof_x")), 5);
    reference.check("peak roof y (mm)", 101.9, Series.peak(run.curve("Quake", "roof_y")), 5);
    reference.check(
        "peak floor 1 x (mm)",
        76.82,
        Series.peak(run.history("Quake", "storeys", "floor_x", "1")),
        5);
    reference.check(
        "peak floor 1 y (mm)",
        60.58,
        Series.peak(run.history("Quake", "storeys", "floor_y", "1")),
        5);
    reference.check(
        "peak base shear x (kN)", 766.3, Series.peak(run.curve("Quake", "base_shear_x")), 5);
    reference.check(
        "peak base shear y (kN)", 532.9, Series.peak(run.curve("Quake", "base_shear_y")), 5);
    IntFunction<double[]> y = i -> run.history("Quake", "displacements", "y", "N[" + i + ", 2]");
    double[] twist =
        Series.combined(
            1,
            Series.combined(1, y.apply(1), 1, y.apply(2)),
            -1,
            Series.combined(1, y.apply(0), 1, y.apply(3)));
    reference.check("peak roof twist (rad)", 0.02244, Series.peak(twist) / 12000, 5);
  }

  /** The reference has one element of five sections to a member here, and so have the examples. */
  @ParameterizedTest
  @CsvSource({"3, 238.4, 149.3, 2372, 2134", "9, 428.0, 446.1, 14318, 13586"})
  void regularBuildings(int storeys, double roofX, double roofY, double shearX, double shearY) {
    Run run = Run.of(Run.EXAMPLES.resolve("benchmarks/" + storeys + "-storey.frame"));
    Reference reference = new Reference("Case G, " + storeys + " storeys", OPENSEES);
    String corner = "N[0, 0, " + storeys + "]";
    reference.check(
        "peak roof x (mm)",
        roofX,
        Series.peak(run.history("Quake", "watched-nodes", "x", corner)),
        3);
    reference.check(
        "peak roof y (mm)",
        roofY,
        Series.peak(run.history("Quake", "watched-nodes", "y", corner)),
        3);
    reference.check(
        "peak base shear x (kN)", shearX, Series.peak(run.curve("Quake", "base_shear_x")), 3);
    reference.check(
        "peak base shear y (kN)", shearY, Series.peak(run.curve("Quake", "base_shear_y")), 3);
  }
}
