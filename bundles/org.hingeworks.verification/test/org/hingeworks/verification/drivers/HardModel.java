package org.hingeworks.verification.drivers;

import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A seeded frame that is sound but hard to solve: steel without hardening, concrete that cracks and
 * softens, braces that buckle or go slack, gaps, fracture and heavy gravity. It is pushed to 5 %
 * drift, or shaken by up to 2.5 g.
 */
class HardModel {
  /** Later seeds are made of the element library. */
  static final int LAST_OF_FIBRES = 300;

  private final Random random;
  private final StringBuilder text = new StringBuilder();
  private final int storeys;
  private final int bays;
  final boolean spatial;
  final boolean concrete;

  HardModel(int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    storeys = 1 + random.nextInt(4);
    bays = 1 + random.nextInt(2);
    spatial = chance(0.25);
    concrete = chance(0.4);
  }

  static String of(int seed) {
    HardModel model = seed > LAST_OF_FIBRES ? new HardLibraryModel(seed) : new HardModel(seed);
    model.addFrame();
    model.addBraces();
    model.addLoads();
    return model.text.toString();
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  void add(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }

  private String fracture(double probability) {
    return chance(probability) ? "fracture " + (8 + random.nextInt(25)) : "";
  }

  private void addFrame() {
    add(
        "units mm, kN, s  param n = %d  param bays = %d  param rows = %d  %s",
        storeys, bays, spatial ? 1 : 0, spatial ? "" : "plane XZ");
    add(
        "material S %s { fy 325 MPa  hardening %s }",
        chance(0.75) ? "steel" : "menegotto", oneOf("0", "0", "0.1 %", "1 %"));
    if (concrete) {
      add("material K %s { fc 30 MPa }", oneOf("concrete", "kentpark", "mander"));
      add(
          "section Column rc { depth 450  width 450  concrete K  cage 3, 3 inset 55 size %s of S %s"
              + " }",
          oneOf("19", "25"),
          text.indexOf("K concrete") < 0 && chance(0.6) ? "ties 10 spacing 100 of S" : "");
      add(
          "section Girder rc { depth 550  width 300  concrete K  cage 3, 2 inset 55 size 22 of S"
              + " }");
    } else {
      add(
          "section Column %s  material S }",
          oneOf(
              "box { depth 300  width 300  thickness 12",
              "H { depth 350  width 350  web 12  flange 15",
              "pipe { diameter 355  thickness 12"));
      add(
          "section Girder H { depth %s  width 200  web 9  flange 14  material S }",
          oneOf("350", "450", "600"));
    }
    add(
        "connection J %s { strength 120 kN*m  %s }",
        oneOf("bilinear", "flag"), oneOf("", "stiffness 40000 kN*m"));
    String girder = girder();
    add(
        """
        for k in 0..n, j in 0..rows, i in 0..bays {
          node N[i, j, k] at (6000 * i, 5000 * j, 3600 * k) }
        for k in 1..n, j in 0..rows, i in 0..bays {
          member C[i, j, k] from N[i, j, k - 1] to N[i, j, k] section Column { %s }
          if i > 0 { member G[i, j, k] from N[i - 1, j, k] to N[i, j, k] section Girder { %s } }
          if j > 0 { member Y[i, k] from N[i, 0, k] to N[i, 1, k] section Girder }
        }
        %s\
        """,
        column(), girder, supports());
    if (spatial && chance(0.5)) {
      add("for k in 1..n { rigid floor N[*, *, k] }");
    }
  }

  /** Returns the settings of the girders along x. */
  String girder() {
    return (!concrete && chance(0.3) ? "start J  end J  " : "") + fracture(0.15);
  }

  String column() {
    return fracture(0.05);
  }

  String supports() {
    return "support N[*, *, 0] " + (chance(0.85) ? "fixed" : "x, y, z, rz, rx");
  }

  private void addBraces() {
    add("section Tube pipe { diameter %s  thickness 4.5  material S }", oneOf("89", "114", "165"));
    String brace = brace();
    if (!brace.isEmpty()) {
      add(
          "for k in 1..n, j in 0..rows, i in 0..1 { member B[i, j, k] from N[i, j, k - 1] to"
              + " N[1 - i, j, k] %s }",
          brace);
    }
  }

  /** Returns what follows the nodes of a brace, or nothing for a frame without any. */
  String brace() {
    return oneOf(
        "",
        "section Tube { camber 12  divisions 4  release start.y, end.y  " + fracture(0.4) + " }",
        "section Tube as tension { " + fracture(0.3) + " }",
        "section Tube as brb { " + fracture(0.3) + " }",
        "as ubar { clearance 15  stiffness 200, 0.5  strength 400 }");
  }

  /** The lowest columns carry 10 to 50 % of their squash load. */
  private void addLoads() {
    double squash = concrete ? 6900 : 4300;
    double weight = squash * (0.1 + 0.4 * random.nextDouble()) / storeys;
    add(
        "load Gravity { force N[*, *, 1..n] z %.0f  line G[*, *, *] z -%d kN/m }",
        -weight, 5 + random.nextInt(15));
    add("mass N[*, *, 1..n] %.1f t", weight / 9.8 * (0.3 + 0.7 * random.nextDouble()));
    add("analysis Dead static { apply Gravity }");
    if (chance(0.5)) {
      add("param top = 0.05 * 3600 * n");
      add(
          "analysis Hard pushover after Dead { pattern %s  control N[0, 0, n] x  to %s }",
          oneOf("mass", "height", "mode"), oneOf("top", "top / 3, -top / 3, top, -top"));
    } else {
      add("record NS \"RECORDS/elcentro-1940-ns.csv\"  record EW \"RECORDS/elcentro-1940-ew.csv\"");
      double peak = 0.4 + 2.1 * random.nextDouble();
      add(
          "analysis Hard history after Dead { ground x NS peak %.2f g  %s  damping rayleigh %d %% "
              + " duration 6 }",
          peak,
          spatial ? String.format(Locale.ROOT, "ground y EW peak %.2f g", 0.6 * peak) : "",
          2 + random.nextInt(4));
    }
  }
}
