package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.hingeworks.core.text.Numbers;
import org.junit.jupiter.api.Test;

/** hinge section, as a user meets it. */
class SectionCommandTest {
  private static final Path GALLERY = Run.EXAMPLES.resolve("sections.frame");

  private static double printed(Run run, String figure) {
    return Numbers.parse(
        run.out()
            .lines()
            .filter(line -> line.startsWith("  " + figure + " "))
            .findFirst()
            .orElseThrow()
            .strip()
            .split(" +")[1]);
  }

  private static double[] column(Run run, String file, String series, int index) {
    return run.text(file)
        .lines()
        .filter(line -> line.startsWith(series + ","))
        .mapToDouble(line -> Numbers.parse(line.split(",")[index]))
        .toArray();
  }

  /** The AISC manual gives W14x48 an Ix of 484 in4 and a Zx of 78.4 in3. */
  @Test
  void aCatalogueShape() {
    Run run = Run.command("section", "W14x48", "--fy", "50ksi", "--units", "in,kip").expect(0);
    assertEquals(484, printed(run, "Iy"), 4);
    assertEquals(50 * 78.4, printed(run, "Mpy+"), 30);
    assertFalse(Run.command("section", "L4x4x1/2").expect(0).out().contains("Mpy"));
  }

  /** At half of its squash load, a rectangle keeps three quarters of its plastic moment. */
  @Test
  void curvesUnderAnAxialForce() {
    Run run =
        Run.command(
                "section",
                Run.file("model.frame", Sections.only("Solid")),
                "Solid",
                "--axial",
                "-4.5MN",
                "--out",
                Run.scratch())
            .expect(0);
    double reduced = 0.75 * 300 * 100 * 300 * 300 / 4;
    assertEquals(
        reduced,
        Series.peak(column(run, "Solid-moment-curvature.csv", "about y", 2)),
        0.01 * reduced);
    assertEquals(
        reduced, Series.peak(column(run, "Solid-M-M.csv", "fully plastic", 1)), 0.01 * reduced);
    assertEquals(9e6, Series.peak(column(run, "Solid-P-M.csv", "about y", 2)), 1);
    assertTrue(run.text("Solid-shape.svg").contains("<path fill=\"#0072b2\""));
  }

  @Test
  void everyFamilyAndADeck() {
    assertEquals(
        12,
        Run.command("section", GALLERY)
            .expect(0)
            .out()
            .lines()
            .filter(line -> line.endsWith(" fibres"))
            .count());
    assertEquals(
        8192,
        printed(
            Run.command("section", Run.EXAMPLES.resolve("fphm/portal.txt"), "Section[2]").expect(0),
            "A"));
  }

  @Test
  void mistakes() {
    Path portal = Run.EXAMPLES.resolve("two-storey.frame");
    Run.command("section", "IPE401").expect(2, "there is no shape IPE401");
    Run.command("section", portal, "Colum").expect(2, "Did you mean Column?");
    Run.command("section", portal, "--fy", "355").expect(2, "for a catalogue shape");
    Run.command("section", portal, "--axial", "5").expect(2, "Add --out");
    Run.command("section", portal, "--axial", "5m", "--out", Run.scratch())
        .expect(2, "must be a force");
    Run.command("section", "IPE400", "--fy", "355", "--axial", "-9000", "--out", Run.scratch())
        .expect(0, "beyond the strength");
  }
}
