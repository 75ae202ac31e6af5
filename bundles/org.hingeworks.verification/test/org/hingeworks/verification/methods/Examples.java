package org.hingeworks.verification.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import org.hingeworks.verification.Run;

/** Runs the examples of the further methods. */
final class Examples {
  private Examples() {}

  static Path file(String name) {
    return Run.EXAMPLES.resolve("methods/" + name + ".frame");
  }

  /** Runs one, which must complete without a warning. */
  static Run run(String name, Object... options) {
    Run run = Run.of(file(name), options);
    assertFalse(run.err().contains("warning"), run.err());
    return run;
  }

  static void assertBalanced(Run run, String analysis) {
    assertEquals(0, run.summary(analysis).get("energy_error").getAsDouble(), 0.005, analysis);
  }
}
