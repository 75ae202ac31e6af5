package org.hingeworks.verification.formats;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random frames against OpenSees 3.8, which runs their exported scripts. The property
 * hingeworks.frames, such as 1-60, replaces the quick sample.
 */
class OpenSeesAgreementTest {
  private static final double PERIODS = 0.005;
  private static final double PUSHOVER = 0.02;
  private static final double EARTHQUAKE = 0.02;

  static IntStream seeds() {
    String[] ends = System.getProperty("hingeworks.frames", "1-3").split("-");
    return IntStream.rangeClosed(Integer.parseInt(ends[0]), Integer.parseInt(ends[1]));
  }

  /** Returns the largest difference of two histories, as a share of the reference's peak. */
  private static double apart(double[] theirs, double[] ours) {
    return Series.peak(Series.combined(1, theirs, -1, Arrays.copyOf(ours, theirs.length)))
        / Series.peak(theirs);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void periodsLoopsAndHistoriesAgree(int seed) throws IOException {
    Path model = Run.file("model.frame", RandomFrame.of(seed));
    OpenSees theirs = OpenSees.of(OpenSees.export(model));
    Run ours = Run.of(model);
    double periods =
        apart(theirs.column("Modes", "period"), ours.column("Modes", "modes", "period"));
    double loop = apart(theirs.column("Push", "base_x"), ours.curve("Push", "base_shear_x"));
    double roof =
        apart(
            theirs.column("Quake", "N[0,2] x"),
            ours.history("Quake", "displacements", "x", "N[0, 2]"));
    String figures =
        String.format(
            Locale.ROOT,
            "Frame %d: periods %.2f %%, loop %.2f %%, roof %.2f %%",
            seed,
            100 * periods,
            100 * loop,
            100 * roof);
    System.out.println(figures);
    assertTrue(periods < PERIODS && loop < PUSHOVER && roof < EARTHQUAKE, figures + " in " + model);
  }
}
