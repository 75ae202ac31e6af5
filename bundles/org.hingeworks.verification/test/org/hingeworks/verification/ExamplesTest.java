package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No example escapes: a model that no other test runs is run here. */
class ExamplesTest {
  private static final Path BUILDING = Run.EXAMPLES.resolve("building/building.frame");

  /** The models that a test of their own runs, by its name. */
  private static final Map<String, String> RUN_BY =
      Map.ofEntries(
          Map.entry("ExamplesTest", "building/building.frame"),
          Map.entry("DocsTest", "two-storey.frame"),
          Map.entry("FireTest", "methods/local-fire.frame"),
          Map.entry(
              "SolidTest",
              "methods/perforated-strip.frame methods/tapered-wall.frame"
                  + " methods/vessel-head.frame"),
          Map.entry(
              "FrameMethodsTest",
              """
              methods/panel-zones.frame methods/slip-cruciform.frame methods/tubular-truss.frame
              methods/two-flange-frame.frame methods/y-building.frame
              """),
          Map.entry("CampaignTest", "ida.frame"),
          Map.entry("PlugInTest", "plugin/braced.frame"),
          Map.entry("ExampleFormulationTest", "plugin/cracked.frame"),
          Map.entry("TimeTest", "analyses/uplifting-frame.frame"),
          Map.entry("StaticStrategyTest", "analyses/lee-frame.frame"),
          Map.entry("ManualTest", "decks/two-storey-quake.txt decks/portal-semi-rigid.txt"),
          Map.entry("PaperExamplesTest", "fphm/dome.frame fphm/prestressed-beam.txt"),
          Map.entry(
              "ElementExamplesTest",
              """
              elements/bars.frame elements/bearings.frame elements/dampers.frame
              elements/deteriorating-hinges.frame elements/eccentric-building.frame
              elements/fibre-members.frame elements/isolated-building.frame elements/pipe-whip.frame
              elements/plane-members.frame elements/springs.frame elements/tubular-strut.frame
              elements/yield-surfaces.frame
              """));

  /** A plug-in's build makes no examples. */
  static List<String> theOthers() throws IOException {
    List<String> models;
    try (Stream<Path> files = Files.walk(Run.EXAMPLES)) {
      models =
          new ArrayList<>(
              files
                  .map(file -> Run.EXAMPLES.relativize(file).toString().replace('\\', '/'))
                  .filter(name -> name.matches(".*\\.(frame|xmi|txt|inp)"))
                  .filter(name -> !name.contains("target/") && !name.contains(".run/"))
                  .sorted()
                  .toList());
    }
    RUN_BY.forEach(
        (test, names) -> {
          for (String name : names.split("\\s+")) {
            assertTrue(models.remove(name), test + " cannot run " + name);
          }
        });
    return models;
  }

  /** A library has nothing to run, and the benchmarks take minutes. */
  @ParameterizedTest
  @MethodSource("theOthers")
  void runs(String name) throws IOException {
    Path file = Run.EXAMPLES.resolve(name);
    boolean library = name.endsWith(".frame") && !Files.readString(file).contains("analysis ");
    if (library || name.startsWith("benchmarks/")) {
      assertEquals("", Run.command("check", file).expect(0).err());
    } else {
      Run run = Run.of(file);
      assertTrue(run.out().contains("completed"), run.out());
      run.discard();
    }
  }

  /** In lbf/ft, of concrete at 150 lbm/ft3 with bars at 7850 kg/m3. Areas are in square inches. */
  private static double weight(double gross, double bars) {
    return (150 * (gross - bars) + 7850 / 16.018463 * bars) / 144;
  }

  /** By hand, it has 44 beams of 20 ft, 216 ft of the larger column and 240 ft of the smaller. */
  @Test
  void theBuildingCarriesItsWeightYieldsAndIsReported() {
    Run run = Run.of(BUILDING, "--set", "shaking=0.6s");
    assertFalse(run.err().contains("warning"), run.err());
    double pounds =
        880 * (775 + weight(384, 7 * 0.79)) + 216 * weight(576, 12) + 240 * weight(400, 8);
    assertEquals(pounds / 1000, Series.last(run.curve("Weight", "base_vertical")), 0.1);
    assertEquals(15, Series.last(run.curve("Push", "displacement")), 1e-4);
    assertTrue(run.text("Push/yield-order.csv").contains("X[1, 2, 1]"));

    Run suite =
        Run.command("campaign", BUILDING, "--set", "shaking=0.6s", "--out", Run.scratch())
            .expect(0);
    assertEquals(
        3, suite.text("cases.csv").lines().filter(line -> line.contains("completed")).count());
    Run.command("report", suite.folder(), "-o", suite.folder().resolve("page.html")).expect(0);
    assertTrue(suite.text("page.html").contains("R[3]"));
  }

  private static String block(String page, String language) {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(page)
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }

  /** The hand calculation is that of the sway mechanism, 4 Mp / h. */
  @Test
  void theTutorialPrintsWhatItShows() throws IOException {
    String page = Files.readString(Run.ROOT.resolve("docs/tutorial.md"));
    String portal = block(page, "frame");
    String printed = Run.of(portal).out();
    block(page, "text").lines().forEach(line -> assertTrue(printed.contains(line), printed));

    Run plastic =
        Run.of(
            portal.replace("355 MPa", "355 MPa  hardening 0").replace("to 100", "to 300")
                + "members { geometry linear }");
    double byHand = 4 * 355.0 * (300 * 300 * 300 - 282 * 282 * 282) / 4.0 / 3500e3;
    assertEquals(byHand, Series.peak(plastic.curve("Push", "load")), 0.02 * byHand);
  }
}
