package org.hingeworks.verification.studies;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hingeworks.campaign.store.Listing;
import org.hingeworks.campaign.store.SavedCampaign;
import org.hingeworks.verification.Run;

/** Runs campaigns, and reads what they leave. */
final class Campaigns {
  static final Path IDA = Run.EXAMPLES.resolve("ida.frame");

  /** A cantilever with k = 3 E I / L^3 = 400 kN/m under 10 t, so that w^2 = 40 / s^2. */
  static final String OSCILLATOR =
      """
      units m, kN, s
      plane XZ
      param E = 200 GPa
      material S elastic { E E }
      section P general { A 1  Iy 1.8e-5  Iz 1.8e-5  J 1e-5  material S }
      node A at (0, 0, 0)
      node B at (0, 0, 3)
      member C from A to B section P as elastic
      support A fixed
      mass B 10 t along x
      record NS "RECORDS/elcentro-1940-ns.csv"
      record EW "RECORDS/elcentro-1940-ew.csv"
      analysis Quake history { ground x NS  damping modal 5 % }
      """;

  private static Run example;

  private Campaigns() {}

  /** Returns the example, as run on one thread. */
  static synchronized Run example() {
    example = example == null ? run(IDA, Run.scratch(), "--threads", 1).expect(0) : example;
    return example;
  }

  static Run run(Path file, Path folder, Object... options) {
    return Run.command(
        Stream.concat(Stream.of("campaign", file, "--out", folder), Stream.of(options)).toArray());
  }

  static Run run(String model, Object... options) {
    return run(Run.file("model.frame", model), Run.scratch(), options);
  }

  static Listing listing(Run run, String name) {
    return SavedCampaign.read(run.folder()).listing(name).orElseThrow();
  }

  /** Returns a column of cases.csv in SI. */
  static double[] numbers(Run run, String column) {
    return listing(run, "cases").numbers(column);
  }

  /** Returns how many cases have been run into a folder. */
  static long casesRun(Path folder) throws IOException {
    File[] journals = folder.resolve("journal").toFile().listFiles();
    long count = 0;
    for (File journal : journals == null ? new File[0] : journals) {
      count += Files.readString(journal.toPath()).chars().filter(c -> c == '\n').count();
    }
    return count;
  }
}
