package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Section;
import org.junit.jupiter.api.Test;

/** The laws of materials and connections, against their published formulas. */
class MaterialLawTest {
  private static Material material(String definition) {
    return Sections.made("units mm, N\nmaterial X " + definition, Material.class).get("X");
  }

  /** Returns the stress in MPa at the last of some strains, each committed in turn. */
  private static double after(Material material, double... strains) {
    double[] state = new double[material.stateSize()];
    FibreResponse response = new FibreResponse();
    for (double strain : strains) {
      material.commit(strain, 0, state, 0, response);
    }
    return response.stress / 1e6;
  }

  @Test
  void trilinearConcrete() {
    Material concrete = material("concrete { fc 20 }");
    assertEquals(-20580 * 3e-4, after(concrete, -3e-4), 1e-9);
    assertEquals(-14, after(concrete, -(8 / 20580.0 + 0.002) / 2), 1e-9);
    assertEquals(-20 + 20580 * 5e-4, after(concrete, -0.01, -0.0095), 1e-9);
    assertEquals(2, after(concrete, 2 / 20580.0), 1e-9);
    assertEquals(0, after(concrete, 0.002, -1e-4, 5e-5), 1e-9);
  }

  @Test
  void kentAndPark() {
    Material concrete = material("kentpark { fc 30 }");
    assertEquals(-22.5, after(concrete, -0.001), 1e-9);
    assertEquals(-15, after(concrete, -11.7 / 3350), 1e-9);
    assertEquals(-6, after(concrete, -0.02), 1e-9);
    // Karsan and Jirsa: from the peak, it unloads to 0.275 of its strain.
    assertEquals(-15, after(concrete, -0.002, -0.001275), 1e-9);
  }

  private static Material core(String concrete, String shape) {
    return Sections.made(
            Sections.only()
                + "material K "
                + concrete
                + " { fc 30 }\nsection X rc { concrete K "
                + shape
                + " }",
            Section.class)
        .get("X")
        .regions()
        .get(1)
        .material();
  }

  /** The core is 335 mm square, to the centres of three legs of 10 mm each way, 100 mm apart. */
  @Test
  void tiesConfineASquare() {
    String square =
        "depth 400 width 400 cage 3, 3 inset 50 size 25 of Bar ties 10 spacing 100 legs 3 of Bar";
    double ratio = 3 * 25 * Math.PI / (100 * 335);
    double effective =
        (1 - 8 * 125 * 125 / (6 * 335.0 * 335))
            * Math.pow(1 - 90 / 670.0, 2)
            / (1 - 8 * Math.PI * 156.25 / (335 * 335));
    checkMander(core("mander", square), effective * ratio * 400);
    double k = 1 + 2 * ratio * 400 / 30;
    double halved = 11.7 / 3350 + 0.75 * 2 * ratio * Math.sqrt(3.35);
    assertEquals(-30 * k, after(core("kentpark", square), -0.002 * k), 1e-9);
    assertEquals(-15 * k, after(core("kentpark", square), -halved), 1e-9);
  }

  @Test
  void hoopsConfineACircle() {
    double effective = Math.pow(1 - 68 / (2 * 537.0), 2) / (1 - 12 * 625 / (537.0 * 537));
    checkMander(
        core("mander", "diameter 600 cage 12 inset 50 size 25 of Bar ties 12 spacing 80 of Bar"),
        effective * 2 * 36 * Math.PI * 400 / (537 * 80));
    assertEquals(0, after(material("mander { fc 30 }"), -0.006), 1e-9);
  }

  private static void checkMander(Material core, double pressure) {
    double strength =
        30 * (-1.254 + 2.254 * Math.sqrt(1 + 7.94 * pressure / 30) - 2 * pressure / 30);
    double peak = 0.002 * (1 + 5 * (strength / 30 - 1));
    double r = 1 / (1 - strength / peak / (5000 * Math.sqrt(30)));
    assertEquals(-strength, after(core, -peak), 1e-6);
    assertEquals(-strength * 2 * r / (r - 1 + Math.pow(2, r)), after(core, -2 * peak), 1e-6);
  }

  /** From 6 yield strains back, the corner is 2 away, and 5 beyond the first yield that way. */
  @Test
  void menegottoAndPinto() {
    Material steel = material("menegotto { E 200000 fy 400 }");
    assertEquals(400 * (0.01 + 0.99 / Math.pow(2, 1 / 20.0)), after(steel, 0.002), 1e-9);
    double r = 20 * (1 - 0.925 * 5 / 5.15);
    assertEquals(420 - 800 * (0.01 + 0.99 / Math.pow(2, 1 / r)), after(steel, 0.012, 0.008), 1e-6);
  }

  /** By Masing's rule, a reversal follows the curve at twice its size. */
  @Test
  void multilinearSteel() {
    Material steel = material("multilinear { strains 0.0015, 0.01, 0.05  stresses 300, 300, 460 }");
    assertEquals(380, after(steel, 0.03), 1e-9);
    assertEquals(380 - 2 * 340, after(steel, 0.03, -0.01), 1e-9);
    assertEquals(460, after(steel, 0.03, -0.01, 0.08), 1e-9);
  }

  @Test
  void aSheetTearsOrYields() {
    assertEquals(0, after(material("sheet { E 200000 strength 2000 }"), 0.016, 0.005), 1e-9);
    Material ductile = material("sheet { E 200000 strength 2000 failure yield }");
    assertEquals(1000, after(ductile, 0.016, 0.011), 1e-9);
    assertEquals(0, after(ductile, -0.001), 1e-9);
  }

  private static Run cantilever(String connection, String joined, String rest) {
    return Run.of(
        Sections.only("H")
            + "connection J "
            + connection
            + """

            node A at (0, 0, 0)
            node B at (2000, 0, 0)
            support A fixed
            member M from A to B section H as elastic { geometry linear %s }
            """
                .formatted(joined)
            + rest);
  }

  /** The beam adds M L / EI to the rotation of each point of the curve. */
  @Test
  void aMultilinearConnection() {
    double beam = 2000 / (200000 * 2.29648683e8);
    Run run =
        cantilever(
            "multilinear { rotations 2 mrad, 10 mrad  moments 4e7, 6e7 }",
            "start J",
            "load Turn { moment B y 1 }\n"
                + "analysis Push pushover { apply Turn control B ry to %s rad, %s rad }"
                    .formatted(0.006 + 5e7 * beam, -0.002 - 4e7 * beam));
    assertEquals(5e7, Series.peak(run.curve("Push", "load")), 100);
    assertEquals(5e7 - 2 * 4.5e7, Series.last(run.curve("Push", "load")), 100);
  }

  /** Each spring adds its force over its stiffness; the start also carries the span's loads. */
  @Test
  void springsUnderAllEndForces() {
    String loads =
        "load All { force B x 100 y 200 z 300  moment B x 4000  line M z 1  line M x 2 }\n"
            + "analysis Load static { apply All steps 1 }";
    String springs = "linear { axial 1000  shear 2000, 4000  torsion 1e7 }";
    Run rigid = cantilever(springs, "warping ignored", loads);
    Run sprung = cantilever(springs, "warping ignored start J end J", loads);
    Map.of("x", 4200 / 1000.0, "y", 400 / 2000.0, "z", 2600 / 4000.0, "rx", 8000 / 1e7)
        .forEach(
            (direction, added) ->
                assertEquals(
                    added,
                    sprung.moved("Load", "B", direction) - rigid.moved("Load", "B", direction),
                    1e-4 * added,
                    direction));
  }

  /** A warping spring c at the root scales the restraint by 1 / (1 + c E Cw k tanh(k L)). */
  @Test
  void aWarpingSpring() {
    double torsion = 200000 / 2.6 * 356762.67;
    double warping = 200000 * 6.48999e11;
    double k = Math.sqrt(torsion / warping);
    double tanh = Math.tanh(2000 * k);
    Run run =
        cantilever(
            "linear { warping 5e13 }",
            "start J",
            "load Twist { moment B x 1000 }\nanalysis Load static { apply Twist steps 1 }");
    assertEquals(
        1,
        run.moved("Load", "B", "rx")
            / (1000 / torsion * (2000 - tanh / k / (1 + warping * k * tanh / 5e13))),
        1e-4);
  }
}
