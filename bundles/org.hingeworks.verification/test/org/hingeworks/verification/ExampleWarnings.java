package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** No example draws a needless warning. Every test that runs one as it stands checks that. */
final class ExampleWarnings {
  private static final String LARGE_DRIFT = "A storey drifts by over 10 %";
  private static final String LET_PASS = "ended outside the tolerance";

  /** Words of the warnings that are true of what an example sets out to show. */
  private static final Map<String, List<String>> DESERVED =
      Map.of(
          "analyses/lee-frame.frame", List.of(LARGE_DRIFT),
          "analyses/uplifting-frame.frame", List.of(LET_PASS),
          "elements/tubular-strut.frame", List.of("jumps from one equilibrium to another"),
          "fphm/dome.frame", List.of("could buckle into a shape"),
          "fphm/fracture-frame.txt", List.of(LARGE_DRIFT),
          "methods/perforated-strip.frame",
              List.of(LET_PASS, "Loads and reactions differ", "member forces do not balance"));

  private ExampleWarnings() {}

  /** Passes over a file that is no example, and one that is run with other parameters. */
  static void assertNoneIsNeedless(Path file, List<Object> options, Run run) {
    if (!file.startsWith(Run.EXAMPLES) || options.contains("--set")) {
      return;
    }
    String name = Run.EXAMPLES.relativize(file).toString().replace('\\', '/');
    List<String> deserved = DESERVED.getOrDefault(name, List.of());
    assertEquals(
        List.of(),
        (run.out() + run.err())
            .lines()
            .filter(line -> line.contains("warning:"))
            .filter(line -> deserved.stream().noneMatch(line::contains))
            .toList(),
        name);
  }
}
