package org.hingeworks.verification.formats;

import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A seeded, irregular space frame of two storeys that mixes what the export to OpenSees can
 * express. It keeps to what both programs treat by the same theory: no warping and no softening.
 */
final class RandomFrame {
  private final Random random;
  private final StringBuilder text = new StringBuilder();

  private RandomFrame(int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  static String of(int seed) {
    RandomFrame frame = new RandomFrame(seed);
    frame.addSections();
    frame.addMembers();
    frame.addLoads();
    frame.addAnalyses();
    return frame.text.toString();
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String sometimes(String words) {
    return random.nextInt(4) == 0 ? words : "";
  }

  private int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  private void add(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private void addSections() {
    add("units %s", oneOf("mm, kN", "m, kN", "mm, N", "in, kip"));
    add("material B steel { fy 400 MPa }");
    add("material K %s  fc 30 MPa }", oneOf("kentpark { residual 100 %", "concrete { fct 0"));
    add(
        "material S %s",
        oneOf(
            "steel { fy 300 MPa  hardening 2 % }",
            "menegotto { fy 300 MPa  hardening 2 %  reloading overshoots }",
            "multilinear { strains 0.0015, 0.01, 0.2  stresses 300 MPa, 380 MPa, 700 MPa }"));
    String bars = "concrete K  cage 3, 3 inset 50 mm size 20 mm of B";
    String plates = "web 9 mm  flange 14 mm  material S  " + sometimes("residual 0.3");
    String[] shapes = {
      "box { depth 300 mm  width 250 mm  thickness 10 mm  material S }",
      "pipe { diameter 320 mm  thickness 10 mm  material S }",
      "H { depth 320 mm  width 300 mm  " + plates + " }",
      "rc { depth 450 mm  width 400 mm  " + bars + " }"
    };
    add("section Column %s", oneOf(shapes));
    add("section Girder %s", oneOf(shapes));
    add("section Rod round { diameter %d mm  material B }", between(15, 30));
    add("members as fibre { warping ignored  points 5  %s }", sometimes("shear flexible"));
  }

  private void addMembers() {
    String[] floors = {"", floor(), floor()};
    int[][] corners = {{0, 0}, {6000, 0}, {6000, 5000}, {0, 5000}};
    for (int i = 0; i < 4; i++) {
      for (int k = 0; k <= 2; k++) {
        add(
            "node N[%d, %d] at (%d mm, %d mm, %d mm)",
            i, k, corners[i][0] + between(-400, 400), corners[i][1] + between(-400, 400), 3500 * k);
      }
      for (int k = 1; k <= 2; k++) {
        add(
            "member C[%1$d, %2$d] from N[%1$d, %2$d - 1] to N[%1$d, %2$d] section Column { %3$s }",
            i, k, "divisions 2  " + sometimes("roll " + between(10, 90) + " deg"));
        add(
            "member G[%1$d, %2$d] from N[%1$d, %2$d] to N[%3$d, %2$d] section Girder { %4$s }",
            i, k, (i + 1) % 4, girder(floors[k].startsWith("rigid")));
      }
      add("support N[%d, 0] %s", i, oneOf("fixed", "fixed", "fixed", "pinned"));
    }
    for (int k = 1; k <= 2; k++) {
      add(
          sometimes("member D[%1$d] from N[0, %1$d - 1] to N[1, %1$d] section Rod as %2$s"),
          k,
          oneOf("brb", "tension"));
      add(floors[k], k);
    }
  }

  private String floor() {
    return oneOf("", "rigid floor N[*, %1$d]", "tie N[0, %1$d], N[1, %1$d] along x");
  }

  /**
   * OpenSees' floors are linear, which only agrees with ours if their beams have no axial force.
   */
  private String girder(boolean onFloor) {
    String freed = sometimes(oneOf("start.y", "end.y", "end"));
    String releases = !onFloor ? freed : freed.isEmpty() ? "axial" : "axial, " + freed;
    return String.join(
        "  ",
        "divisions 2",
        releases.isEmpty() ? "" : "release " + releases,
        sometimes(oneOf("rigid 200 mm, 300 mm", "offset (0 mm, 0 mm, -150 mm)")),
        sometimes(oneOf("camber 10 mm", "roll 15 deg")));
  }

  private void addLoads() {
    add("mass N[*, 1..2] %d t  mass N[2, 2] %d t", between(6, 14), between(1, 10));
    add("load Gravity { self weight  force N[*, 1..2] z -%d kN", between(40, 120));
    add("line G[*, 1] z -%d kN/m", between(4, 12));
    add(sometimes("line G[1, 2] z -20 kN/m to -4 kN/m between 10 %%, 70 %%"));
    add(sometimes("point G[2, 2] z -40 kN at 30 %%"));
    add(sometimes("line G[3, 2] local y 2 kN/m"));
    add("%s }", sometimes("moment N[3, 1] x 20 kN*m"));
  }

  private void addAnalyses() {
    add("watch node N[0, 2]");
    add("analysis Dead static { apply Gravity }");
    add("analysis Modes modal after Dead { modes 3 }");
    add(
        "analysis Push pushover after Dead { pattern %s  control N[0, 2] x"
            + "  to 140 mm, -140 mm  step 7 mm }",
        oneOf("mass", "height"));
    add("record NS \"RECORDS/elcentro-1940-ns.csv\"");
    add(
        "analysis Quake history after Dead { ground x NS peak 0.%d g angle %d deg  damping %s  %s"
            + "  step 0.01 s  duration 3 s }",
        between(4, 7),
        between(-30, 30),
        oneOf("mass 4 %", "rayleigh 3 % matrix tangent"),
        sometimes("hht -0.1"));
  }
}
