package org.hingeworks.verification.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hingeworks.api.FrameRun;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.results.Field;
import org.hingeworks.scenes.api.Results;
import org.hingeworks.solver.Job;
import org.hingeworks.solver.Monitor;
import org.hingeworks.verification.Programs;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sqlite.JDBC;

/**
 * What was written against a release, or stored by one, works with this build. Each folder under
 * released is one release. The property hingeworks.release names a new one to fill.
 */
class ReleaseTest {
  private static final Path RELEASED =
      Run.ROOT.resolve("bundles/org.hingeworks.verification/released");
  private static final int CANCELLED_AT = 150;

  private static final String MODEL = "model.frame";

  static Stream<Path> releases() throws Exception {
    String wanted = System.clearProperty("hingeworks.release");
    if (wanted != null) {
      store(RELEASED.resolve(wanted));
    }
    return Stream.of(RELEASED.toFile().listFiles()).map(File::toPath);
  }

  /**
   * The folder has its model already. Paths are made relative, so that none of this machine stays.
   */
  private static void store(Path release) throws Exception {
    Files.write(release.resolve("promises.txt"), Promises.ofThisBuild());
    Path folder = Run.scratch();
    Path model = Files.copy(release.resolve(MODEL), folder.resolve(MODEL));
    Run.command("export", model, "--to", "xmi", "-o", release.resolve("model.xmi")).expect(0);
    Run.command("run", model, "--out", folder.resolve("whole.run")).expect(0);
    Run.command("campaign", model, "--out", folder.resolve("study.campaign")).expect(0);
    steps(model, folder.resolve("cancelled.run"), CANCELLED_AT);
    Files.deleteIfExists(release.resolve("stored.zip"));
    try (var zip =
            FileSystems.newFileSystem(release.resolve("stored.zip"), Map.of("create", "true"));
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        if (file.toString().endsWith(".sqlite")) {
          try (var database = JDBC.createConnection(JDBC.PREFIX + file, new Properties());
              var statement = database.createStatement()) {
            statement.executeUpdate("UPDATE sources SET path = 'model.frame'; VACUUM");
          }
        }
        Path inside = zip.getPath("/" + folder.relativize(file));
        Files.copy(file, Files.createDirectories(inside.getParent()).resolve(inside.getFileName()));
      }
    }
  }

  /** Runs or resumes a model, and returns how many steps that took. */
  private static int steps(Path file, Path folder, int most) {
    Problems problems = new Problems();
    PreparedModel model =
        Preparation.prepare(ModelFiles.open(file, Location.of(""), problems), List.of(), problems);
    int[] taken = {0};
    try (Job job = Job.prepare(model, 1, problems).orElseThrow()) {
      job.run(
          model.analyses(),
          folder,
          new Monitor() {
            @Override
            public void step(String analysis, double share, Field curve, double[] row) {
              taken[0]++;
            }

            @Override
            public boolean isCancelled() {
              return taken[0] >= most;
            }
          },
          true);
    }
    return taken[0];
  }

  private static Path unpacked(Path release) throws IOException {
    Path folder = Run.scratch();
    try (var zip = FileSystems.newFileSystem(release.resolve("stored.zip"));
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = folder.resolve(file.toString().substring(1));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
    return folder;
  }

  @ParameterizedTest
  @MethodSource("releases")
  void keepsItsPromisesAndAsksForNothingMore(Path release) throws Exception {
    Set<String> then = new TreeSet<>(Files.readAllLines(release.resolve("promises.txt")));
    Set<String> now = Promises.ofThisBuild();
    assertEquals(
        List.of(),
        then.stream()
            .filter(line -> !line.startsWith(Promises.MUST) && !now.contains(line))
            .toList(),
        "Gone");
    assertEquals(
        List.of(),
        now.stream()
            .filter(
                line ->
                    line.startsWith(Promises.MUST)
                        && !then.contains(line)
                        && then.contains(line.split(" ")[1]))
            .toList(),
        "Newly required");
  }

  /** Every stored field and column is still written, and the curves have kept their meaning. */
  private static void assertCovers(Path stored, Path fresh) {
    try (FrameRun then = FrameRun.open(stored);
        FrameRun now = FrameRun.open(fresh)) {
      for (String analysis : then.analyses()) {
        Results old = then.results(analysis);
        Results results = now.results(analysis);
        assertEquals(then.status(analysis), now.status(analysis));
        old.fields()
            .forEach(
                field -> assertTrue(results.columns(field).containsAll(old.columns(field)), field));
        for (String column : old.lastStep() < 0 ? List.<String>of() : old.columns("curve")) {
          double peak = Series.peak(old.history("curve", 0, column));
          assertEquals(
              peak, Series.peak(results.history("curve", 0, column)), 0.01 * peak + 1e-3, column);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsModelsRun(Path release) throws IOException {
    Path stored = unpacked(release).resolve("whole.run");
    assertCovers(stored, Run.of(release.resolve(MODEL)).folder());
    assertCovers(stored, Run.of(release.resolve("model.xmi")).folder());
    Run.command("report", stored).expect(0);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsCheckpointGoesOn(Path release) throws IOException {
    Path folder = unpacked(release);
    Path run = folder.resolve("cancelled.run");
    Run.command("run", folder.resolve(MODEL), "--out", run, "--resume").expect(0);
    assertCovers(folder.resolve("whole.run"), run);
  }

  @Test
  void aRunOfTheFirstReleaseKeepsItsResultsUntilTheNewAreWhole() throws IOException {
    Path folder = unpacked(RELEASED.resolve("0.1.0"));
    Path run = folder.resolve("cancelled.run");
    String summary = Files.readString(run.resolve("summary.json"));
    steps(folder.resolve(MODEL), run, 5);
    steps(folder.resolve(MODEL), run, 5);
    assertEquals(summary, Files.readString(run.resolve("summary.json")));
    steps(folder.resolve(MODEL), run, Integer.MAX_VALUE);
    assertCovers(folder.resolve("whole.run"), run);
  }

  /** The jar is the example plug-in as release 0.1.0 built it, and that release gave the load. */
  @Test
  void aPlugInCompiledAgainstTheFirstReleaseRuns() throws IOException {
    Path compiled = RELEASED.resolveSibling("compiled/0.1.0");
    Path folder = Run.scratch();
    ProcessBuilder command = Run.process("run", compiled.resolve("braced.frame"), "--out", folder);
    List<String> words = new ArrayList<>(command.command());
    int path = words.indexOf("-cp") + 1;
    words.set(path, words.get(path) + File.pathSeparator + compiled.resolve("org.example.lab.jar"));
    String printed = Programs.output(command.command(words), 0);
    assertFalse(printed.contains("warning"), printed);
    assertEquals(170.5, Series.peak(new Run(0, "", "", folder).curve("Cycle", "load")), 0.05);
  }

  @Test
  void aRunOfTheFirstReleaseIsResumedOnlyWithItsOwnFrame() throws IOException {
    Path folder = unpacked(RELEASED.resolve("0.1.0"));
    Path model = folder.resolve(MODEL);
    Path run = folder.resolve("cancelled.run");
    String text = Files.readString(model);
    Files.writeString(model, text.replace("fy 325", "fy 355"));
    Run.command("run", model, "--out", run, "--resume").expect(2, "have changed since this run");
    Files.writeString(model, text + "// A remark\nanalysis More modal\n");
    Run again = Run.command("run", model, "--out", run, "--resume").expect(0);
    assertTrue(again.out().contains("computed again from the start"), again.out());
  }

  @ParameterizedTest
  @MethodSource("releases")
  void itsCampaignKeepsItsCases(Path release) throws IOException {
    Path folder = unpacked(release).resolve("study.campaign");
    String cases = Files.readString(folder.resolve("cases.csv"));
    Run.command("report", folder).expect(0);
    assertEquals(
        cases,
        Run.command("campaign", folder.resolveSibling(MODEL), "--out", folder, "--resume")
            .expect(0)
            .text("cases.csv"));
    assertEquals(1, folder.resolve("journal").toFile().list().length);
  }
}
