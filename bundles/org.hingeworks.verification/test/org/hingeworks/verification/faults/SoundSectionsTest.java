package org.hingeworks.verification.faults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeout;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.hingeworks.mechanics.material.FibreResponse;
import org.hingeworks.mechanics.material.Material;
import org.hingeworks.mechanics.section.Extent;
import org.hingeworks.mechanics.section.Fibre;
import org.hingeworks.mechanics.section.Region;
import org.hingeworks.mechanics.section.Section;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Sections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sound sections and materials that must be accepted, and nested parts that must not. */
class SoundSectionsTest {
  private static final String MATERIALS =
      """
      units mm, kN, MPa
      material C mander { fc 18 }
      material S steel { fy 400 }
      """;

  private static Section section(String settings) {
    return Sections.made(MATERIALS + "section X rc { concrete C " + settings + " }", Section.class)
        .get("X");
  }

  /** The ties' centre line is (18 + 6) / 2 mm outside the bars. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          slab 150 breadth 900 | (-85, -135), (0, -135), (85, -135), (-85, 285), (85, 285) | 297
          slab 150 breadth 900 | (-85, -135), (85, -135), (85, 285), (-300, 285), (120, 285) | 297
          slab 150 breadth 900 | (-85, -135), (85, -135) | 297
          slab 150 breadth 900 gap 20 | (-85, -135), (85, -135), (-85, 285), (85, 285) | 175
          '' | (-85, -135), (85, -135), (0, 135) | 147
          '' | (-85, -135), (85, -135), (-85, -90), (85, -90) | 147
          '' | (0, -135), (0, 135) | 147
          """)
  void tiesRunRoundAnyBars(String slab, String bars, double top) {
    Section section =
        section(
            "depth 350 width 250 "
                + slab
                + " bars "
                + bars
                + " size 18 of S ties 6 spacing 100 of S");
    Region core = section.regions().get(section.regions().size() - 1);
    Extent extent = core.boundary().extent();
    assertEquals(0.194, extent.width(), 1e-9);
    assertEquals(-0.147, extent.bottom(), 1e-9);
    assertEquals(top / 1000, extent.top(), 1e-9);
    assertTrue(core.material().strength(false) >= 18e6);
    double gross = 0.35 * 0.25 + (slab.isEmpty() ? 0 : 0.15 * 0.9);
    assertEquals(gross, section.fibres().stream().mapToDouble(Fibre::area).sum(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({"95, ''", "120, ''", "150, ''", "30, E 12 GPa"})
  void manderReachesItsStrengthWithItsDefaultStrain(double strength, String modulus) {
    Material concrete =
        Sections.made(
                "material C mander { fc " + strength + " MPa " + modulus + " }", Material.class)
            .get("C");
    FibreResponse response = new FibreResponse();
    double peak = 0;
    for (int i = 1; i < 4000; i++) {
      concrete.respond(-i * 1e-6, 0, new double[concrete.stateSize()], 0, response);
      peak = Math.max(peak, -response.stress);
    }
    assertEquals(strength, peak / 1e6, 0.01);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 6, 7, 10, 12, 20})
  void equalInertiasKeepTheDrawnAxes(int bars) {
    for (String ties : List.of("", " ties 6 spacing 60 of S")) {
      for (String shape :
          List.of("diameter 400 cage " + bars, "depth 700 width 700 cage " + bars + ", " + bars)) {
        assertEquals(0, section(shape + " inset 29 size 25 of S" + ties).axes().angle(), shape);
      }
    }
  }

  @Test
  void barsOnADiagonalStillTurnTheAxes() {
    Section section = section("depth 400 width 400 bars (-150, -150), (150, 150) size 20 of S");
    assertEquals(Math.PI / 4, Math.abs(section.axes().angle()), 0.01);
  }

  /** The connection turns by M / k = 1.6 / 50000. */
  @Test
  void aRoundColumnTakesAConnection() {
    Run run =
        Run.of(
            """
            units mm, kN, MPa
            plane XZ
            material C mander { fc 30 }
            material S menegotto { E 200 GPa  fy 450 }
            section Sec rc { diameter 400  concrete C  cage 20 inset 29 size 16 of S
              ties 6 spacing 60 of S }
            connection Slip linear { stiffness 50000 kN*m }
            node A at (0, 0, 0)
            node B at (0, 0, 1600)
            member M from A to B section Sec { start Slip }
            support A fixed
            load Side { force B x 1 }
            analysis Push static { apply Side }
            """);
    assertEquals(
        3.2e-5,
        Math.abs(run.value("Push", "hinges", "total_rotation_y", "M", "start connection y")),
        1e-8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          node A at (0, 0, 0) | place A as P%1$d at (0, 0, 0) place Z as P%1$d at (2 ^ %1$d, 0, 0)
          node A at (0, 0, 0) | for i in 0..1 { place A[i] as P%1$d at (i * 2 ^ %1$d, 0, 0) }
          '' | place A as P%1$d at (0, 0, 0) place Z as P%1$d at (0, 0, 0)
          """)
  void partsThatDoubleThirtyTimesAreRefusedAtOnce(String leaf, String body) {
    StringBuilder model = new StringBuilder("units m, kN\npart P0 { " + leaf + " }\n");
    for (int i = 0; i < 30; i++) {
      model.append("part P" + (i + 1) + " { " + body.formatted(i) + " }\n");
    }
    Run.command("check", Run.file("warm.frame", MATERIALS)).expect(0);
    var file = Run.file("nested.frame", model + "place T as P30 at (0, 0, 0)");
    Run run = assertTimeout(Duration.ofSeconds(2), () -> Run.command("check", file));
    assertTrue(run.err().contains("error:") && run.err().contains("limit"), run.err());
  }
}
