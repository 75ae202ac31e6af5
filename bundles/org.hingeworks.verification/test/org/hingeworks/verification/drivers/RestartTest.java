package org.hingeworks.verification.drivers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hingeworks.core.extensions.Kinds;
import org.hingeworks.core.kinds.Category;
import org.hingeworks.core.problems.Location;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.prepare.PreparedModel;
import org.hingeworks.prepare.steps.Preparation;
import org.hingeworks.results.Field;
import org.hingeworks.results.Outcome;
import org.hingeworks.results.OutputException;
import org.hingeworks.solver.Job;
import org.hingeworks.solver.Monitor;
import org.hingeworks.verification.Frames;
import org.hingeworks.verification.Run;
import org.hingeworks.verification.Series;
import org.junit.jupiter.api.Test;

/** A run that is killed, cancelled or extended gives the files of the unbroken one. */
class RestartTest {
  private static final String MODEL = read();
  private static final Path FILE = Run.file("model.frame", MODEL);
  private static final Run UNBROKEN = Run.of(FILE);

  private static String read() {
    try {
      return Files.readString(
          Run.ROOT
              .resolve("bundles/org.hingeworks.verification/test")
              .resolve(RestartTest.class.getPackageName().replace('.', '/'))
              .resolve("every-kind.frame"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Map<String, String> files(Run run) throws IOException {
    try (Stream<Path> all = Files.walk(run.folder())) {
      return all.map(file -> run.folder().relativize(file).toString())
          .filter(name -> name.endsWith(".csv") || name.endsWith(".json"))
          .collect(
              Collectors.toMap(
                  name -> name, name -> run.text(name).replaceAll("\"solver_seconds.*", "")));
    }
  }

  private static void assertUnbroken(Path folder) throws IOException {
    Run resumed = Run.command("run", FILE, "--out", folder, "--resume").expect(0);
    Map<String, String> found = files(resumed);
    Map<String, String> expected = files(UNBROKEN);
    assertEquals(expected.keySet(), found.keySet());
    expected.forEach((name, text) -> assertTrue(text.equals(found.get(name)), name + " differs"));
    assertArrayEquals(
        UNBROKEN.history("Quake", "member-forces", "My", "C[0]"),
        resumed.history("Quake", "member-forces", "My", "C[0]"));
  }

  @Test
  void theModelHasEveryKindAndBreaksSomething() {
    for (Category category :
        List.of(
            Category.MATERIAL,
            Category.SECTION,
            Category.CONNECTION,
            Category.LAW,
            Category.MEMBER)) {
      Kinds.installed()
          .of(category)
          .keySet()
          .forEach(
              kind ->
                  assertTrue(
                      kind.equals("fibre")
                          || MODEL.matches("(?s).*(as " + kind + "\\b|\\s" + kind + " \\{).*"),
                      kind));
    }
    assertTrue(
        UNBROKEN.text("Quake/fractures.csv").contains("Breaks")
            && UNBROKEN.text("Push/fractures.csv").contains("Breaks"));
  }

  /** Each process is killed at a random moment after its folder has grown by a random amount. */
  @Test
  void killedAtRandomMoments() throws IOException, InterruptedException {
    Path folder = Run.scratch();
    Random random = new Random(5);
    long whole = size(UNBROKEN.folder());
    int killed = 0;
    for (long limit = 0; limit < whole * 0.7; ) {
      limit += (long) (whole * (0.05 + 0.2 * random.nextDouble()));
      Process process =
          Run.process("run", FILE.toString(), "--out", folder.toString(), "--resume")
              .redirectErrorStream(true)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start();
      while (process.isAlive() && size(folder) < limit) {
        Thread.sleep(1 + random.nextInt(20));
      }
      killed += process.destroyForcibly().waitFor() == 0 ? 0 : 1;
    }
    assertTrue(killed >= 3, "Only " + killed + " were killed");
    assertUnbroken(folder);
  }

  /** Files come and go while this looks, which java.io takes calmly. */
  private static long size(Path path) {
    File[] inside = path.toFile().listFiles();
    return inside == null
        ? path.toFile().length()
        : Arrays.stream(inside).mapToLong(file -> size(file.toPath())).sum();
  }

  private static List<Outcome> runUntil(int steps, Path folder, Runnable then) {
    Problems problems = new Problems();
    PreparedModel model =
        Preparation.prepare(ModelFiles.open(FILE, Location.of(""), problems), List.of(), problems);
    int[] taken = {0};
    try (Job job = Job.prepare(model, 1, problems).orElseThrow()) {
      return job.run(
          model.analyses(),
          folder,
          new Monitor() {
            @Override
            public void step(String analysis, double share, Field curve, double[] row) {
              if (++taken[0] == steps) {
                then.run();
              }
            }

            @Override
            public boolean isCancelled() {
              return taken[0] >= steps;
            }
          },
          true);
    }
  }

  @Test
  void cancelledAndThenOutOfSpace() throws IOException {
    Path folder = Run.scratch();
    assertTrue(
        runUntil(150, folder, () -> {}).stream()
            .anyMatch(outcome -> outcome.status() == Outcome.Status.CANCELLED));
    assertThrows(
        OutputException.class,
        () ->
            runUntil(
                333,
                folder,
                () -> {
                  throw new OutputException(folder, new IOException("No space left on device"));
                }));
    assertUnbroken(folder);
  }

  @Test
  void aNewAnalysisBranchesFromASavedStateAndAChangedFrameIsNoticed() {
    String first =
        Frames.PORTAL
            + "analysis Push pushover after Dead { apply Side  control N[0, 1] x  to 60  checkpoint"
            + " 25 }\n";
    String more =
        first
            + "analysis Back pushover after Push at step 75 { apply Side  control N[0, 1] x  to -20"
            + " }";
    Run run = Run.of(first);
    double seconds = run.summary("Push").get("solver_seconds").getAsDouble();
    Run extended =
        Run.command("run", Run.file("m.frame", more), "--out", run.folder(), "--resume").expect(0);
    assertEquals(seconds, extended.summary("Push").get("solver_seconds").getAsDouble());
    assertEquals(Run.of(more).text("Back/curve.csv"), extended.text("Back/curve.csv"));
    Run.command(
            "run", Run.file("m.frame", more), "--out", run.folder(), "--resume", "--set", "P=900")
        .expect(2, "have changed");
    Run changed =
        Run.command(
                "run",
                Run.file("m.frame", first.replace("to 60", "to 70")),
                "--out",
                run.folder(),
                "--resume")
            .expect(0);
    assertEquals(70, Series.last(changed.curve("Push", "displacement")), 1e-4);
    assertFalse(Files.exists(run.folder().resolve("Back")));
  }

  @Test
  void aRejectedStepLeavesNoTrace() {
    String model =
        Springs.line(1)
            + Springs.spring("S", 1, 100, 5, 0.1)
            + "mass N[1] 1 t along x  analysis H history { damping a0 0.1 initial { nodes N[1] "
            + " velocity (1, 0, 0) }  duration 0.6  midstep { error 1e-9  shortest 0.02 }  step ";
    Run direct = Run.of(model + "0.02 }");
    Run repeated = Run.of(model + "0.16 }");
    assertEquals(3, Springs.total(repeated, "H", "rejections"));
    for (String file : List.of("H/curve.csv", "H/displacements-envelope.csv", "H/hinges.csv")) {
      assertEquals(direct.text(file), repeated.text(file));
    }
  }
}
