package org.hingeworks.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Other programs that tests use. A test is skipped without its program, but not in CI. */
public final class Programs {
  private Programs() {}

  /** Returns the first of some programs that is installed. */
  public static String find(String... names) {
    Optional<Path> found =
        Stream.of((System.getenv("PATH") + ":/usr/sbin").split(File.pathSeparator))
            .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    String message = names[0] + " is not installed";
    assertTrue(found.isPresent() || System.getenv("CI") == null, message);
    Assumptions.assumeTrue(found.isPresent(), message);
    return found.orElseThrow().toString();
  }

  /** Runs a command to its end, and returns all that it has printed. */
  public static String output(ProcessBuilder command, int status) throws IOException {
    Process process = command.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(status, process.onExit().join().exitValue(), printed);
    return printed;
  }

  /** Waits until something holds. The test's own timeout ends the wait. */
  public static void await(Callable<Boolean> holds) throws Exception {
    while (!holds.call()) {
      Thread.sleep(20);
    }
  }
}
