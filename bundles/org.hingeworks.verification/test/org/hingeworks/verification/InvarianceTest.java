package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hingeworks.core.geometry.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What should not matter does not: position in space, order, sense of members, units, threads. */
class InvarianceTest {
  /**
   * A yielding frame with every sort of end. Coordinates and loads go through the triple (a, b, c).
   */
  private static List<String> statements(String units, boolean reversed) {
    String ends =
        reversed
            ? "from N[2] to N[1] section H { end Joint  rigid 0 m, 0.2 m"
            : "from N[1] to N[2] section H { start Joint  rigid 0.2 m, 0 m";
    return new ArrayList<>(
        List.of(
            "units " + units,
            "material S steel { fy 300 MPa }",
            "section H H { depth 300 mm  width 150 mm  web 7 mm  flange 10 mm  material S }",
            "section Box box { depth 200 mm  width 150 mm  thickness 8 mm  material S }",
            "connection Joint bilinear { stiffness 9000 kN*m  strength 60 kN*m  hardening 200 kN*m"
                + " }",
            "node N[0] at " + triple(0, 0, 0, " m"),
            "node N[1] at " + triple(0, 0, 3, " m"),
            "node N[2] at " + triple(4, 0, 3, " m"),
            "node N[3] at " + triple(4, 2, 0, " m"),
            "member C from N[0] to N[1] section Box { orientation " + triple(1, 0, 0, "") + " }",
            "member G " + ends + " divisions 2  orientation " + triple(0, 0, 1, "") + " }",
            "member D from N[3] to N[2] section Box { shear flexible  orientation "
                + triple(1, 0, 0, "")
                + " }",
            "support N[0], N[3] fixed",
            "load L { line G local z -13 kN/m  for i in 0..2 { param f = "
                + triple(82, 15, -130, " kN")
                + " if i == 0 { force N[1] x f[0], y f[1], z f[2] } } }",
            "analysis S static { apply L  tolerance 1e-8 }"));
  }

  private static String triple(double x, double y, double z, String unit) {
    return "("
        + IntStream.range(0, 3)
            .mapToObj(
                i ->
                    "(a[%d] * %s + b[%d] * %s + c[%d] * %s) * 1%s"
                        .formatted(i, x, i, y, i, z, unit))
            .collect(Collectors.joining(", "))
        + ")";
  }

  private static Run run(List<String> statements, double turn) {
    StringBuilder text = new StringBuilder(String.join("\n", statements));
    for (int i = 0; i < 3; i++) {
      Vector3 axis = turned(Vector3.axis(i), turn);
      text.append(
          "\nparam %s = (%s, %s, %s)".formatted("abc".charAt(i), axis.x(), axis.y(), axis.z()));
    }
    return Run.of(text.toString());
  }

  private static Vector3 turned(Vector3 vector, double angle) {
    return vector.turned(new Vector3(1, -2, 0.5).unit(), angle);
  }

  private static Vector3 sway(Run run) {
    return new Vector3(
        run.moved("S", "N[2]", "x"), run.moved("S", "N[2]", "y"), run.moved("S", "N[2]", "z"));
  }

  private static final Run PLAIN = run(statements("m, kN", false), 0);

  private static void same(Vector3 expected, Vector3 found) {
    assertEquals(0, expected.minus(found).length(), 1e-6 * expected.length());
  }

  @Test
  void theFrameYields() {
    assertTrue(
        Arrays.stream(PLAIN.column("S", "hinges", "yielded_share"))
                .filter(share -> share > 0)
                .count()
            >= 3);
  }

  @Test
  void turnedInSpace() {
    same(turned(sway(PLAIN), 1.1), sway(run(statements("m, kN", false), 1.1)));
  }

  @Test
  void shuffledAndReversed() {
    List<String> shuffled = statements("m, kN", true);
    Collections.shuffle(shuffled, new Random(3));
    same(sway(PLAIN), sway(run(shuffled, 0)));
  }

  @ParameterizedTest
  @CsvSource({"'in, kip', 0.0254", "'cm, tf', 0.01", "'mm, kgf', 0.001"})
  void inOtherUnits(String units, double metres) {
    same(sway(PLAIN), sway(run(statements(units, false), 0)).times(metres));
  }

  @Test
  void onAnyNumberOfThreads() throws IOException {
    String model =
        Files.readString(Run.EXAMPLES.resolve("benchmarks/9-storey.frame"))
            .replace("../records/", "RECORDS/")
            .replace("duration 10 s", "duration 1.5 s");
    Run one = Run.of(model, "--threads", 1, "--set", "bays=2");
    assertEquals(
        one.text("Quake/curve.csv"),
        Run.of(model, "--threads", 3, "--set", "bays=2").text("Quake/curve.csv"));
  }
}
