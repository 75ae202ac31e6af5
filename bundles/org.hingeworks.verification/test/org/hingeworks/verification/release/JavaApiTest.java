package org.hingeworks.verification.release;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.hingeworks.api.Frame;
import org.hingeworks.api.FrameRun;
import org.hingeworks.api.ModelException;
import org.hingeworks.core.problems.Problems;
import org.hingeworks.model.files.ModelFiles;
import org.hingeworks.scenes.api.Results;
import org.hingeworks.verification.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A bar that stretches by P L / E A, built, run and read from Java. */
class JavaApiTest {
  private static final String BAR =
      """
      units m, kN
      param length = 1 m
      material S elastic { E 200 GPa }
      section P rectangle { depth 0.01  width 0.1  material S }
      node A at (0, 0, 0)
      node B at (length, 0, 0)
      member C from A to B section P as truss
      support A fixed
      support B y, z
      load L { force B x 100 }
      analysis Pull static { apply L }
      """;
  private final Frame frame = Frame.of(BAR, Run.scratch());

  private static double stretch(Frame bar) {
    try (FrameRun run = bar.run(Run.scratch())) {
      assertEquals("completed", run.status("Pull"));
      Results results = run.results("Pull");
      return results.values("displacements", "x", results.lastStep())[1];
    }
  }

  @Test
  void sweepsOnSeveralThreads() {
    assertArrayEquals(
        new double[] {5e-4, 1e-3, 1.5e-3, 2e-3},
        IntStream.rangeClosed(1, 4)
            .parallel()
            .mapToDouble(i -> stretch(frame.with("length", i + " m")))
            .toArray(),
        1e-8);
  }

  @Test
  void takesEmfObjects() {
    assertEquals(
        5e-4,
        stretch(
            Frame.of(
                ModelFiles.read(Path.of("a.frame"), BAR, new Problems()).model(), Run.scratch())),
        1e-8);
  }

  @Test
  void refusesBadInputWithItsPlace() {
    assertEquals(List.of(), frame.check());
    assertEquals(
        10,
        assertThrows(
                ModelException.class,
                () -> Frame.of(BAR.replace("x 100", "x 100 m"), Run.scratch()).run(Run.scratch()))
            .problems()
            .get(0)
            .location()
            .line());
    assertTrue(
        assertThrows(ModelException.class, () -> frame.run(Run.scratch(), "Pul"))
            .getMessage()
            .contains("Did you mean Pull"));
    assertThrows(ModelException.class, () -> Frame.open(Path.of("absent.frame")));
    assertThrows(UncheckedIOException.class, () -> FrameRun.open(Run.scratch()));
  }

  @Test
  void whatARunLacksIsRefusedWithWhatItHas() {
    try (FrameRun run = frame.run(Run.scratch())) {
      Results pull = run.results("Pull");
      Map<String, Executable> slips =
          Map.of(
              "Did you mean curve?", () -> pull.history("curves", 0, "load_factor"),
              "Did you mean x?", () -> pull.history("displacements", 0, "X"),
              "no row 2. They run from 0 to 1", () -> pull.history("displacements", 2, "x"),
              "no step 11. They run from 0 to 10", () -> pull.values("displacements", "x", 11));
      slips.forEach(
          (words, slip) -> {
            String message = assertThrows(NoSuchElementException.class, slip).getMessage();
            assertTrue(message.contains(words), message);
          });
    }
  }
}
