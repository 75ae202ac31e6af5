package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two decks whose results the FPHM manual prints. */
class ManualTest {
  private static final String MANUAL = "Shugyo, FPHM manual (2024), printed output";

  @Test
  void portalWithSemiRigidJoints() {
    Run run = Run.of(Run.EXAMPLES.resolve("decks/portal-semi-rigid.txt"));
    Reference manual = new Reference("FPHM portal with semi-rigid joints", MANUAL);
    double[][] printed = {
      {0.277, 3223, -1.652, -1.656}, {21.68, 242200, -1.655, -1.941},
      {30.52, 250500, -1.939, -2.243}, {99.82, 245600, -5.675, -6.224}
    };
    double[] sway = run.printed("s7.txt", 1);
    for (double[] row : printed) {
      String at = " at " + row[0] + " mm";
      manual.check("H (N)" + at, row[1], Series.at(row[0], sway, run.printed("s7.txt", 0)), 1);
      manual.check("w2 (mm)" + at, row[2], Series.at(row[0], sway, run.printed("s7.txt", 5)), 1);
      manual.check("w3 (mm)" + at, row[3], Series.at(row[0], sway, run.printed("s7.txt", 7)), 1);
    }
  }

  @Test
  void twoStoreysUnderElCentro() {
    Run run = Run.of(Run.EXAMPLES.resolve("decks/two-storey-quake.txt"));
    Reference manual = new Reference("FPHM-D two-storey frame, at 2.4 s", MANUAL);
    int steps =
        (int) Arrays.stream(run.printed("d7.txt", 0)).filter(time -> time < 2.40001).count();
    double[] first = Arrays.copyOf(run.printed("d7.txt", 2), steps);
    double[] second = Arrays.copyOf(run.printed("d7.txt", 8), steps);
    double[] roof = Series.combined(3500, first, 3500, second);
    manual.check("floor 1 (mm)", 47.03, 3500 * Series.last(first), 2);
    manual.check("floor 2 (mm)", 80.88, Series.last(roof), 2);
    manual.check("peak of floor 1 (mm)", 47.84, 3500 * Series.peak(first), 2);
    manual.check("peak of floor 2 (mm)", 83.47, Series.peak(roof), 2);
    manual.check("peak drift 1", 0.01367, Series.peak(first), 2);
    manual.check("peak drift 2", 0.01105, Series.peak(second), 2);
    manual.check("storey shear 1 (N)", 344400, run.printed("d7.txt", 1)[steps - 1], 3);
  }

  @ParameterizedTest
  @CsvSource({
    "portal-semi-rigid, Incremental",
    "portal-4div, Incremental",
    "portal-modified, Incremental",
    "two-storey-quake, Response"
  })
  void anImportedDeckGivesTheDecksResults(String name, String analysis) {
    Path deck = Run.EXAMPLES.resolve("decks/" + name + ".txt");
    Path model = Run.scratch().resolve("imported.frame");
    Run.command("import", deck, "-o", model).expect(0);
    assertEquals(
        Run.of(deck).text(analysis + "/curve.csv"), Run.of(model).text(analysis + "/curve.csv"));
  }
}
