package org.hingeworks.verification.studies;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hingeworks.campaign.statistics.Normal;
import org.hingeworks.campaign.store.Listing;
import org.hingeworks.core.units.Unit;
import org.hingeworks.verification.Programs;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Campaigns against closed forms, and their promises about workers, kills and failures. */
class CampaignTest {
  private static final String BAR =
      """
      units m, kN
      param area = 1000 mm2
      param pull = 100 kN
      material S steel { E 200 GPa  fy 200 MPa  hardening 0 }
      section P rectangle { depth area / 0.1 m  width 0.1 m  material S }
      node A at (0, 0, 0)
      node B at (1, 0, 0)
      member C from A to B section P as truss
      support A fixed
      support B y, z
      load L { force B x pull }
      analysis Pull static { apply L }
      limit Stretch result { of displacements  columns x  most 1 mm }
      """;

  @Test
  void twoWorkersGiveTheSameCases() {
    assertEquals(
        Campaigns.example().text("cases.csv"),
        Campaigns.run(Campaigns.IDA, Run.scratch(), "--threads", 2).expect(0).text("cases.csv"));
  }

  @Test
  @Timeout(300)
  void goesOnAfterAKillAndRunsNoCaseTwice() throws Exception {
    Path folder = Run.scratch();
    Process process =
        Run.process("campaign", Campaigns.IDA, "--out", folder)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Programs.await(() -> Campaigns.casesRun(folder) >= 5 || !process.isAlive());
    process.destroyForcibly().waitFor();
    assertTrue(Campaigns.casesRun(folder) < 36);
    Files.writeString(folder.resolve("journal/torn.jsonl"), "12ab {\"key\":\"");
    assertEquals(
        Campaigns.example().text("cases.csv"),
        Campaigns.run(Campaigns.IDA, folder, "--resume").expect(0).text("cases.csv"));
    assertEquals(36, Campaigns.casesRun(folder));
  }

  @Test
  void runsOnlyWhatAChangeTouches() throws IOException {
    Path folder = Run.scratch();
    String study = Campaigns.OSCILLATOR + "campaign S stripes { run Quake  levels 0.1 g, 0.2 g  x ";
    Campaigns.run(Run.file("a.frame", study + "EW }"), folder).expect(0);
    String added = "// More\nrecord UP \"RECORDS/elcentro-1940-up.csv\"\n" + study + "UP, EW }";
    Run both = Campaigns.run(Run.file("a.frame", added), folder, "--resume").expect(0);
    assertEquals(4, Campaigns.casesRun(folder));
    assertEquals(Campaigns.run(added).text("cases.csv"), both.text("cases.csv"));
    Campaigns.run(Run.file("a.frame", added.replace("5 %", "2 %")), folder, "--resume").expect(0);
    assertEquals(8, Campaigns.casesRun(folder));
    Campaigns.run(Run.file("a.frame", added), folder).expect(0, "are kept in");
    assertEquals(4, Campaigns.casesRun(folder));
  }

  /** The displacement is Sa / w^2 whatever the record, and the limit is passed at Sa = w^2 d. */
  @Test
  void anOscillatorFollowsItsSpectrum() {
    Run run =
        Campaigns.run(
                Campaigns.OSCILLATOR
                    + "limit Sway drift { most 1 % }\n"
                    + "campaign S ida { run Quake  x NS, EW  first 0.05 g  step 0.05 g  runs 3 }")
            .expect(0);
    double[] levels = Campaigns.numbers(run, "sa");
    assertArrayEquals(
        DoubleStream.of(0.05, 0.1, 0.2, 0.05, 0.1, 0.2).map(g -> g * Unit.GRAVITY).toArray(),
        levels,
        1e-9);
    for (int i = 0; i < levels.length; i++) {
      assertEquals(1, Campaigns.numbers(run, "roof_displacement")[i] / (levels[i] / 40), 0.003);
      assertEquals(1, Campaigns.numbers(run, "base_shear")[i] / (levels[i] * 1e4), 0.003);
      assertEquals(0, Campaigns.numbers(run, "residual_drift")[i], 1e-7);
    }
    Listing fractiles = Campaigns.listing(run, "fractiles");
    assertEquals(
        1, fractiles.numbers("peak_drift_50")[40] / (fractiles.numbers("sa")[40] / 120), 0.003);
    assertEquals(1, Campaigns.listing(run, "fragility").numbers("median")[0] / (40 * 0.03), 0.003);
    assertTrue(run.text("fragility.csv").contains("collapse,,,0,2,0"), run.text("fragility.csv"));
  }

  @Test
  void huntingBracketsEachCollapseToItsResolution() {
    for (Listing one : Campaigns.listing(Campaigns.example(), "cases").split("record"::equals)) {
      int fell =
          one.rows().stream()
              .map(row -> row.get(one.indexOf("status")))
              .toList()
              .indexOf("collapsed");
      assertTrue(one.numbers("sa")[fell] <= 1.1 * one.numbers("sa")[fell - 1]);
      assertTrue(
          one.numbers("peak_drift")[fell] > 0.1 && one.numbers("peak_drift")[fell - 1] < 0.1);
    }
  }

  /** The bar stretches by P L / E A, and cannot carry more than 200 kN on 1000 mm2. */
  @Test
  void aCaseThatFailsStopsNoOtherAndIsNoCollapse() {
    Run run =
        Campaigns.run(
                BAR
                    + "campaign S sweep { run Pull  vary area { values 1000 mm2, -1 mm2, 2000 mm2 }"
                    + "  vary pull { between 100 kN, 300 kN  count 2 } }")
            .expect(3, "Case 2 stopped", "Case 3 refused. Line 5");
    assertTrue(run.out().contains("6 cases: 3 completed, 1 stopped, 2 refused"), run.out());
    double[] ratios = Campaigns.numbers(run, "ratio_Stretch");
    assertArrayEquals(
        new double[] {0.5, 0.25, 0.75}, new double[] {ratios[0], ratios[4], ratios[5]}, 1e-3);
  }

  @Test
  void samplesFillEachStratumOnceAndFollowTheSeed() {
    String model =
        BAR
            + "campaign S sweep { run Pull  sample pull { between 0 kN, 100 kN }"
            + "  sample area { median 1000 mm2  dispersion 0.2 }  samples 20 }";
    Run run = Campaigns.run(model).expect(0);
    double[] pulls = Campaigns.numbers(run, "sample_pull");
    double[] areas = Campaigns.numbers(run, "sample_area");
    int[] strata = IntStream.range(0, 20).toArray();
    assertArrayEquals(
        strata, Arrays.stream(pulls).mapToInt(pull -> (int) (pull / 5e3)).sorted().toArray());
    assertArrayEquals(
        strata,
        Arrays.stream(areas)
            .mapToInt(area -> (int) (20 * Normal.below(Math.log(area / 1e-3) / 0.2)))
            .sorted()
            .toArray());
    DoubleSummaryStatistics exact =
        IntStream.range(0, 20)
            .mapToDouble(i -> pulls[i] / (200e9 * areas[i]) / 1e-3)
            .summaryStatistics();
    assertArrayEquals(
        new double[] {exact.getAverage(), exact.getMax()},
        Campaigns.listing(run, "statistics").numbers("ratio_Stretch"),
        1e-3);
    assertEquals(run.text("cases.csv"), Campaigns.run(model, "--threads", 3).text("cases.csv"));
    assertNotEquals(
        run.text("cases.csv"),
        Campaigns.run(model.replace("samples", "seed 2  samples")).text("cases.csv"));
  }

  /** The peaks of El Centro are read here from the files. Both records get one factor. */
  @Test
  void twoComponentsAreScaledByTheirGeometricMean() throws IOException {
    double product = 1;
    for (String name : List.of("ns", "ew")) {
      product *=
          Files.readAllLines(Run.EXAMPLES.resolve("records/elcentro-1940-" + name + ".csv"))
              .stream()
              .filter(line -> line.matches("\\d.*"))
              .mapToDouble(line -> Math.abs(Double.parseDouble(line.split(",")[1])))
              .max()
              .orElseThrow();
    }
    Run run =
        Campaigns.run(
                Campaigns.OSCILLATOR.replace("plane XZ", "").replace("along x", "along x, y")
                    + "campaign S suite { run Quake  x NS, EW  y EW, NS  by pga  level 0.1 g }")
            .expect(0);
    assertArrayEquals(
        new double[] {0.1 / Math.sqrt(product), 0.1 / Math.sqrt(product)},
        Campaigns.numbers(run, "scale"),
        1e-6);
    assertTrue(run.out().contains("base_shear of the completed cases: mean "), run.out());
    assertEquals(
        Campaigns.numbers(run, "base_shear")[0], Campaigns.numbers(run, "base_shear")[1], 1);
  }

  @Test
  void aCaseOpensAsTheSameRun() {
    Path folder = Campaigns.example().folder();
    Campaigns.run(Campaigns.IDA, folder, "--case", 17).expect(0);
    Run opened = new Run(0, "", "", folder.resolve("case-17.run"));
    assertEquals(
        Campaigns.numbers(Campaigns.example(), "roof_displacement")[16],
        Series.peak(opened.curve("Quake", "roof_x")) / 1000,
        1e-6);
    Campaigns.run(Campaigns.IDA, folder, "--case", 37).expect(2, "There is no case 37");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ida { run Quake } | it has no records
      ida { run Quak  x NS } | Did you mean Quake
      ida { run Quake  x NS, NS } | is there twice
      ida { run Quake  x NS, EW  z NS } | as many records
      ida { run Quake  x NS  by pga  period 1 s } | has no period
      suite { run Quake  x NS  by pga } | Add one, as in level
      sweep { run Quake } | nothing changes
      sweep { run Quake  vary e { values 1, 2 } } | Did you mean E
      sweep { run Quake  vary E { values 1 GPa, 2 m } } | not of one dimension
      sweep { run Quake  vary E { values 1 m, 2 m } } | With E=1 m
      sweep { run Quake  vary E { between 1 GPa, 2 GPa } } | between with count
      sweep { run Quake  sample E { mean 1 GPa }  samples 3 } | positive deviation
      sweep { run Quake  sample E { between 1 GPa, 2 GPa } } | go together
      """)
  void refusesWhatCannotAct(String campaign, String message) {
    Campaigns.run(Campaigns.OSCILLATOR + "campaign S " + campaign).expect(2, message);
  }

  @Test
  void leavesOtherFoldersAlone() {
    Path model = Run.file("notes.txt", "mine");
    Campaigns.run(Campaigns.IDA, model.getParent()).expect(2, "is not a campaign folder");
    Campaigns.run(Campaigns.IDA, Run.scratch(), "--time", 5).expect(2, "Add --slurm");
  }
}
